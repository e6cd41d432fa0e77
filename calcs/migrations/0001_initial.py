import calcs.models.verbatim
import django.db.models.deletion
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
            name='Design',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('head', calcs.models.verbatim.VerbatimJSONField(default=dict, help_text='The document as typed, less its members.')),
                ('criteria', models.CharField(default='mndot', max_length=100)),
                ('version', models.PositiveIntegerField(default=1, editable=False)),
                ('frozen', models.BooleanField(default=False, editable=False)),
                ('stored_result', calcs.models.verbatim.VerbatimJSONField(default=dict, editable=False)),
                ('title', models.CharField(blank=True, editable=False, max_length=200)),
                ('kind', models.CharField(blank=True, editable=False, max_length=200)),
                ('status', models.CharField(default='invalid', editable=False, max_length=10)),
                ('ratio', models.FloatField(editable=False, null=True)),
                ('checked_at', models.DateTimeField(default=django.utils.timezone.now, editable=False)),
            ],
            options={
                'base_manager_name': 'objects',
            },
        ),
        migrations.CreateModel(
            name='Amendment',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('criteria', models.CharField(db_index=True, max_length=40)),
                ('key', models.CharField(max_length=100)),
                ('action', models.CharField(choices=[('changed', 'Changed'), ('confirmed', 'Confirmed'), ('restored', 'Restored')], max_length=20)),
                ('was', models.JSONField(null=True)),
                ('value', models.JSONField(null=True)),
                ('reason', models.TextField()),
                ('author_name', models.CharField(max_length=254)),
                ('at', models.DateTimeField(default=django.utils.timezone.now)),
                ('author', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='+', to=settings.AUTH_USER_MODEL)),
            ],
            options={
                'ordering': ('id',),
            },
        ),
        migrations.CreateModel(
            name='CriteriaSet',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('name', models.SlugField(max_length=40, unique=True)),
                ('title', models.CharField(max_length=200)),
                ('base', models.CharField(max_length=40)),
                ('author_name', models.CharField(max_length=254)),
                ('at', models.DateTimeField(default=django.utils.timezone.now)),
                ('author', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='+', to=settings.AUTH_USER_MODEL)),
            ],
            options={
                'ordering': ('name',),
            },
        ),
        migrations.CreateModel(
            name='Member',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('position', models.PositiveIntegerField(help_text='Place in the load path, from 0.')),
                ('entry', calcs.models.verbatim.VerbatimJSONField(default=dict, help_text='The member as typed.')),
                ('design', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='members', to='calcs.design')),
            ],
            options={
                'ordering': ('position', 'pk'),
                'base_manager_name': 'objects',
            },
        ),
    ]
