"""CSV and XLSX as sheets of cells, whatever they hold."""
