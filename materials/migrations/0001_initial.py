import django.db.models.deletion
import django.db.models.functions.text
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):

    initial = True

    dependencies = [
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name='ApprovedProduct',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('name', models.CharField(max_length=100)),
                ('kind', models.CharField(choices=[('tie', 'Form tie or bolt'), ('hanger', 'Hanger'), ('collar', 'Friction collar'), ('shore', 'Shore or scaffold leg'), ('column_form', 'Round column form'), ('panel', 'Wall panel'), ('joist', 'Bar joist'), ('stay_in_place', 'Stay-in-place form'), ('void_tube', 'Void tube'), ('other', 'Other hardware')], max_length=20)),
                ('maker', models.CharField(blank=True, max_length=200)),
                ('safe_load', models.FloatField(null=True)),
                ('safe_pressure', models.FloatField(null=True)),
                ('safe_line_load', models.FloatField(null=True)),
                ('rated_span', models.FloatField(null=True)),
                ('both_sides', models.BooleanField(default=False)),
                ('evidence_kind', models.CharField(choices=[('test', 'Test'), ('calculation', 'Certified calculation'), ('literature', "Maker's literature")], max_length=20)),
                ('evidence', models.TextField()),
                ('document', models.CharField(blank=True, max_length=100)),
                ('approved_by_name', models.CharField(max_length=254)),
                ('approved_at', models.DateTimeField(default=django.utils.timezone.now)),
                ('withdrawn_by_name', models.CharField(blank=True, max_length=254)),
                ('withdrawn_at', models.DateTimeField(null=True)),
                ('withdrawn_reason', models.TextField(blank=True)),
                ('approved_by', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='+', to=settings.AUTH_USER_MODEL)),
                ('withdrawn_by', models.ForeignKey(null=True, on_delete=django.db.models.deletion.PROTECT, related_name='+', to=settings.AUTH_USER_MODEL)),
            ],
            options={
                'ordering': ('name', '-id'),
                'constraints': [models.UniqueConstraint(django.db.models.functions.text.Lower('name'), condition=models.Q(('withdrawn_at', None)), name='one_approval_a_name')],
            },
        ),
    ]
