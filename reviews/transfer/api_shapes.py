"""What the file routes take and give."""

from rest_framework import serializers

from reviews.api.answers import DesignSerializer
from reviews.transfer.register_import import DATE_ORDERS, PlannedRow


class DesignFileSerializer(serializers.Serializer[None]):
    file = serializers.FileField(help_text="XLSX, CSV, YAML or JSON, with one design or several.")


class DesignUploadSerializer(DesignFileSerializer):
    dry_run = serializers.BooleanField(default=False, help_text="Read and check; store nothing.")
    replace = serializers.BooleanField(
        default=False, help_text="Replace the draft's design of the same title, if it has one."
    )


class RegisterUploadSerializer(serializers.Serializer[None]):
    file = serializers.FileField(help_text="CSV or XLSX: Formcheck's export, or Procore's layout.")
    dry_run = serializers.BooleanField(default=False, help_text="Read the rows; store nothing.")
    date_order = serializers.ChoiceField(list(DATE_ORDERS), default="", allow_blank=True)


class ReadDesignSerializer(serializers.Serializer[object]):
    document = serializers.DictField(help_text="The design as it was understood.")
    result = serializers.DictField(source="result.to_dict")


class FileSerializer(serializers.Serializer[object]):
    status = serializers.CharField(help_text="The worst of the designs'.")
    notices = serializers.ListField(
        child=serializers.CharField(), help_text="What was left out or assumed."
    )


class ReadFileSerializer(FileSerializer):
    designs = ReadDesignSerializer(many=True)


class SavedFileSerializer(FileSerializer):
    designs = DesignSerializer(many=True)


class ImportedRowSerializer(serializers.Serializer[PlannedRow]):
    row = serializers.IntegerField(source="row.place.row")
    number = serializers.CharField()
    title = serializers.CharField(source="row.title")
    outcome = serializers.CharField(
        help_text="`request`, `outside_record`, or `present` for a number already in use."
    )
    outside_status = serializers.CharField()
    spec_section = serializers.CharField(source="row.spec_section")
    firm = serializers.CharField(allow_null=True)
    engineer = serializers.CharField(allow_null=True)
    due = serializers.DateField(source="row.due", allow_null=True)
    needed_on = serializers.DateField(source="row.needed_on", allow_null=True)


class RegisterImportSerializer(serializers.Serializer[object]):
    added = serializers.IntegerField()
    rows = ImportedRowSerializer(many=True)
    notices = serializers.ListField(child=serializers.CharField())
