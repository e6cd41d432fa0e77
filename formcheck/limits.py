"""Every stated limit on input, each set above real use. Sizes are in bytes."""

MEGABYTE = 1024 * 1024

# Requests
MAX_UPLOAD_REQUEST_BYTES = 520 * MEGABYTE
MAX_BODY_BYTES = 4 * MEGABYTE  # of a request, not counting its files
MAX_FORM_FIELDS = 20_000
MAX_FILES_PER_REQUEST = 50
MAX_JSON_DEPTH = 32
MAX_ID = 2**63 - 1
REQUESTS_PER_MINUTE = 3000  # for each person, in each web process

# Accounts
MAX_NAME_LENGTH = 200
MAX_TOKEN_DAYS = 366
INVITATION_DAYS = 7
MAX_LOGO_BYTES = 2 * MEGABYTE
MAX_LOGO_PIXELS = 16_000_000
MAX_DISCLAIMER_LENGTH = 2000
MAX_HOLIDAYS = 1000
MAX_SOURCE_LENGTH = 500  # of the reason for a criteria value, or the evidence for a product

# Uploads and records
MAX_PDF_BYTES = 500 * MEGABYTE
MAX_PDF_PAGES = 2000
MAX_PHOTO_BYTES = 40 * MEGABYTE
MAX_PHOTO_PIXELS = 120_000_000
MAX_FILE_NAME_LENGTH = 200
MAX_RECORD_BYTES = 100 * MEGABYTE  # of a copy sent to be verified or registered
MAX_CERTIFICATE_BYTES = MEGABYTE
MAX_PLAN_PAGE_PIXELS = 16_000_000
MAX_CACHE_BYTES = 4096 * MEGABYTE  # of page images and field copies
MAX_FILE_READERS = 4  # at once, for each web process
MAX_READER_BYTES = 3072 * MEGABYTE
MAX_READER_SECONDS = 60

# Design files and imported registers
MAX_DESIGN_TEXT_BYTES = 1 * MEGABYTE  # YAML or JSON
MAX_TABLE_BYTES = 10 * MEGABYTE  # CSV or XLSX
MAX_UNPACKED_BYTES = 30 * MEGABYTE
MAX_WORKBOOK_PARTS = 1000
MAX_WORKBOOK_ELEMENTS = 600_000  # of XML, in cells and their text
MAX_WORKBOOK_STYLE_ELEMENTS = 60_000  # of XML, everywhere else
MAX_SHEETS = 100
MAX_ROWS = 10_000
MAX_COLUMNS = 256
MAX_CELLS = 200_000
MAX_UNREAD_COLUMNS = 1000  # in all of a design file's tables together
MAX_DESIGNS_IN_FILE = 50
MAX_FILE_SECONDS = 30  # of processor time, to check the designs of one file
MAX_FILE_VALUES = 50_000
MAX_FILE_NESTING = 12
MAX_YAML_ALIASES = 200
MAX_KEY_LENGTH = 200
MAX_FILE_TEXT_LENGTH = 10_000
MAX_FILE_MESSAGES = 200  # errors listed for one file
MAX_REGISTER_ROWS = 2000

# Submittals
MAX_TEXT_LENGTH = 10_000  # a comment, a reason, a condition
MAX_DESIGNS_PER_REVISION = 50
MAX_FILES_PER_REVISION = 100
MAX_POURS = 500  # of one submittal
MAX_CONDITIONS = 100
MAX_DISPOSITIONS = 5000
MAX_PHOTOS = 20  # with one piece of evidence or one inspection
MAX_REGISTER_PAGE = 10_000

# The design editor
MAX_EDITOR_ROWS = 500  # members, loads and other rows of one design, together
MAX_EDITOR_TEXT_LENGTH = 1000  # in one field, even of an unfinished draft
