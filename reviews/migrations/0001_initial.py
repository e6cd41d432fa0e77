import django.core.validators
import django.db.models.deletion
import django.utils.timezone
import reviews.models.records
import uuid
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):

    initial = True

    dependencies = [
        ('accounts', '0001_initial'),
        ('calcs', '0001_initial'),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name='AgencyHistory',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('history_head', models.CharField(blank=True, max_length=64)),
            ],
        ),
        migrations.CreateModel(
            name='Project',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('number', models.CharField(max_length=40, unique=True, verbose_name='project number')),
                ('name', models.CharField(max_length=200)),
                ('criteria', models.CharField(default='mndot', max_length=100, verbose_name='criteria set')),
                ('review_days', models.PositiveSmallIntegerField(default=14, validators=[django.core.validators.MinValueValidator(1), django.core.validators.MaxValueValidator(365)], verbose_name='days for a first review')),
                ('resubmittal_days', models.PositiveSmallIntegerField(default=7, validators=[django.core.validators.MinValueValidator(1), django.core.validators.MaxValueValidator(365)], verbose_name='days for a resubmittal')),
                ('working_days', models.BooleanField(default=False, help_text="Leaves out weekends and the agency's holidays.", verbose_name='count working days only')),
                ('outside_party', models.CharField(blank=True, help_text='A railroad or other party whose acceptance must be recorded before approval.', max_length=200, verbose_name='outside acceptance by')),
                ('last_number', models.PositiveIntegerField(default=0, editable=False)),
                ('created_at', models.DateTimeField(auto_now_add=True)),
                ('history_head', models.CharField(blank=True, editable=False, max_length=64)),
            ],
            options={
                'ordering': ('number',),
            },
        ),
        migrations.CreateModel(
            name='SealCertificate',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('chain', models.TextField(help_text="PEM: the agency's certificate, then its issuers.")),
                ('key_name', models.CharField(max_length=80)),
                ('fingerprint', models.CharField(max_length=64, unique=True)),
                ('subject', models.TextField()),
                ('issuer', models.TextField()),
                ('expires_at', models.DateTimeField()),
                ('timestamp_url', models.URLField(blank=True, max_length=500)),
                ('installed_at', models.DateTimeField(default=django.utils.timezone.now)),
                ('installed_by', models.CharField(blank=True, max_length=254)),
            ],
            options={
                'ordering': ('-pk',),
            },
        ),
        migrations.CreateModel(
            name='StandardCondition',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('text', models.TextField()),
                ('owed_by', models.CharField(choices=[('contractor', 'Contractor'), ('responsible_engineer', 'Responsible Engineer'), ('agency', 'Agency')], default='contractor', max_length=30)),
                ('hold_point', models.CharField(choices=[('before_erection', 'Before erection'), ('before_pour', 'Before pour'), ('before_removal', 'Before removal')], default='before_pour', max_length=30)),
            ],
            options={
                'ordering': ('id',),
            },
        ),
        migrations.CreateModel(
            name='StoredFile',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('name', models.CharField(max_length=255)),
                ('content_type', models.CharField(max_length=40)),
                ('size', models.PositiveBigIntegerField()),
                ('sha256', models.CharField(db_index=True, max_length=64)),
                ('path', models.CharField(max_length=100, unique=True)),
                ('page_sizes', models.JSONField(default=list, help_text='Width and height in points, as shown.')),
                ('signatures', models.JSONField(default=list, help_text='Signer, issuer, time and state of each.')),
                ('created_at', models.DateTimeField(default=django.utils.timezone.now)),
            ],
        ),
        migrations.CreateModel(
            name='Certification',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('responsible_name', models.CharField(max_length=200)),
                ('responsible_license', models.CharField(max_length=200)),
                ('responsible_state', models.CharField(max_length=200)),
                ('inspected_on', models.DateField()),
                ('statement', models.TextField()),
                ('note', models.TextField(blank=True)),
                ('author_name', models.CharField(max_length=254)),
                ('created_at', models.DateTimeField(default=django.utils.timezone.now)),
                ('author', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='+', to=settings.AUTH_USER_MODEL)),
            ],
            options={
                'ordering': ('id',),
            },
        ),
        migrations.CreateModel(
            name='Inspection',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('stage', models.CharField(choices=[('before_pour', 'Before the pour'), ('follow_up', 'Follow-up, during and after the pour')], max_length=20)),
                ('inspector', models.CharField(max_length=254)),
                ('inspected_on', models.DateField()),
                ('satisfactory', models.BooleanField()),
                ('note', models.TextField(blank=True)),
                ('author_name', models.CharField(max_length=254)),
                ('created_at', models.DateTimeField(default=django.utils.timezone.now)),
                ('author', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='+', to=settings.AUTH_USER_MODEL)),
            ],
            options={
                'ordering': ('id',),
            },
        ),
        migrations.CreateModel(
            name='Review',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('author_name', models.CharField(max_length=254)),
                ('outcome', models.CharField(choices=[('approved', 'Approved'), ('approved_with_conditions', 'Approved with conditions'), ('returned', 'Returned')], max_length=30)),
                ('comment', models.TextField(blank=True)),
                ('created_at', models.DateTimeField(default=django.utils.timezone.now)),
                ('sent_back_at', models.DateTimeField(null=True)),
                ('sent_back_reason', models.TextField(blank=True)),
                ('author', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='+', to=settings.AUTH_USER_MODEL)),
            ],
            options={
                'ordering': ('id',),
            },
        ),
        migrations.CreateModel(
            name='Condition',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('number', models.PositiveSmallIntegerField()),
                ('text', models.TextField()),
                ('owed_by', models.CharField(choices=[('contractor', 'Contractor'), ('responsible_engineer', 'Responsible Engineer'), ('agency', 'Agency')], max_length=30)),
                ('hold_point', models.CharField(choices=[('before_erection', 'Before erection'), ('before_pour', 'Before pour'), ('before_removal', 'Before removal')], max_length=30)),
                ('from_checks', models.BooleanField(default=False, help_text='A passing result depends on it.')),
                ('author_name', models.CharField(max_length=254)),
                ('closed_at', models.DateTimeField(null=True)),
                ('closed_by_name', models.CharField(blank=True, max_length=254)),
                ('closing_note', models.TextField(blank=True)),
                ('author', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='+', to=settings.AUTH_USER_MODEL)),
                ('closed_by', models.ForeignKey(null=True, on_delete=django.db.models.deletion.PROTECT, related_name='+', to=settings.AUTH_USER_MODEL)),
                ('review', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='conditions', to='reviews.review')),
            ],
            options={
                'ordering': ('review_id', 'number'),
            },
        ),
        migrations.CreateModel(
            name='ChecklistAnswer',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('item', models.CharField(max_length=60)),
                ('question', models.TextField()),
                ('answer', models.CharField(choices=[('yes', 'Yes'), ('no', 'No'), ('not_applicable', 'Does not apply')], max_length=20)),
                ('note', models.TextField(blank=True)),
                ('review', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='checklist', to='reviews.review')),
            ],
            options={
                'ordering': ('id',),
            },
        ),
        migrations.CreateModel(
            name='Revision',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('number', models.PositiveIntegerField()),
                ('state', models.CharField(choices=[('requested', 'Requested'), ('draft', 'Draft'), ('submitted', 'Submitted'), ('reviewed', 'Reviewed'), ('approved', 'Approved'), ('approved_with_conditions', 'Approved with conditions'), ('returned', 'Returned'), ('withdrawn', 'Withdrawn'), ('revoked', 'Revoked'), ('outside_record', 'Outside record')], max_length=30)),
                ('since', models.DateTimeField(default=django.utils.timezone.now)),
                ('due', models.DateField(null=True)),
                ('created_at', models.DateTimeField(default=django.utils.timezone.now)),
                ('submitted_by_name', models.CharField(blank=True, max_length=254)),
                ('submitted_at', models.DateTimeField(null=True)),
                ('comment', models.TextField(blank=True)),
                ('responsible_name', models.CharField(blank=True, max_length=200)),
                ('responsible_license', models.CharField(blank=True, max_length=200)),
                ('responsible_state', models.CharField(blank=True, max_length=200)),
                ('pour_sequence', models.TextField(blank=True)),
                ('status', models.CharField(blank=True, max_length=20)),
                ('ratio', models.FloatField(null=True)),
                ('created_by', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='+', to=settings.AUTH_USER_MODEL)),
                ('submitted_by', models.ForeignKey(null=True, on_delete=django.db.models.deletion.PROTECT, related_name='+', to=settings.AUTH_USER_MODEL)),
            ],
            options={
                'ordering': ('number',),
            },
        ),
        migrations.AddField(
            model_name='review',
            name='revision',
            field=models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='reviews', to='reviews.revision'),
        ),
        migrations.CreateModel(
            name='Release',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('kind', models.CharField(choices=[('pour', 'Release to pour'), ('removal', 'Release for removal')], max_length=20)),
                ('pour_sequence', models.TextField(blank=True)),
                ('note', models.TextField(blank=True)),
                ('author_name', models.CharField(max_length=254)),
                ('created_at', models.DateTimeField(default=django.utils.timezone.now)),
                ('suspended_at', models.DateTimeField(null=True)),
                ('suspended_reason', models.TextField(blank=True)),
                ('author', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='+', to=settings.AUTH_USER_MODEL)),
                ('certification', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='+', to='reviews.certification')),
                ('inspection', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='+', to='reviews.inspection')),
                ('revision', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='releases', to='reviews.revision')),
            ],
            options={
                'ordering': ('id',),
            },
        ),
        migrations.AddField(
            model_name='inspection',
            name='revision',
            field=models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='inspections', to='reviews.revision'),
        ),
        migrations.CreateModel(
            name='Decision',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('author_name', models.CharField(max_length=254)),
                ('outcome', models.CharField(choices=[('approved', 'Approved'), ('approved_with_conditions', 'Approved with conditions'), ('returned', 'Returned')], max_length=30)),
                ('comment', models.TextField(blank=True)),
                ('created_at', models.DateTimeField(default=django.utils.timezone.now)),
                ('author', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='+', to=settings.AUTH_USER_MODEL)),
                ('review', models.OneToOneField(on_delete=django.db.models.deletion.PROTECT, related_name='decision', to='reviews.review')),
                ('revision', models.OneToOneField(on_delete=django.db.models.deletion.PROTECT, related_name='decision', to='reviews.revision')),
            ],
        ),
        migrations.AddField(
            model_name='certification',
            name='revision',
            field=models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='certifications', to='reviews.revision'),
        ),
        migrations.CreateModel(
            name='Attachment',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('role', models.CharField(choices=[('plans', 'Plans'), ('calculations', 'Calculations'), ('product_data', 'Product data'), ('other', 'Other')], max_length=20)),
                ('revision', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='attachments', to='reviews.revision')),
                ('file', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='attachments', to='reviews.storedfile')),
            ],
            options={
                'ordering': ('id',),
            },
        ),
        migrations.CreateModel(
            name='RevisionDesign',
            fields=[
                ('design', models.OneToOneField(on_delete=django.db.models.deletion.PROTECT, primary_key=True, related_name='entry', serialize=False, to='calcs.design')),
                ('lineage', models.UUIDField(db_index=True, default=uuid.uuid4)),
                ('revision', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='designs', to='reviews.revision')),
            ],
            options={
                'ordering': ('design_id',),
            },
        ),
        migrations.CreateModel(
            name='Disposition',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('key', models.TextField()),
                ('reason', models.TextField()),
                ('review', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='dispositions', to='reviews.review')),
                ('design', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='dispositions', to='reviews.revisiondesign')),
            ],
            options={
                'ordering': ('id',),
            },
        ),
        migrations.CreateModel(
            name='Comment',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('text', models.TextField()),
                ('internal', models.BooleanField(default=False)),
                ('member', models.TextField(blank=True)),
                ('check_name', models.TextField(blank=True)),
                ('page', models.PositiveIntegerField(null=True)),
                ('x', models.FloatField(null=True)),
                ('y', models.FloatField(null=True)),
                ('author_name', models.CharField(max_length=254)),
                ('author_role', models.CharField(choices=[('contractor', 'Contractor'), ('engineer', 'Project engineer'), ('supervisor', 'Supervisor'), ('viewer', 'Viewer')], max_length=20)),
                ('created_at', models.DateTimeField(default=django.utils.timezone.now)),
                ('attachment', models.ForeignKey(null=True, on_delete=django.db.models.deletion.PROTECT, related_name='comments', to='reviews.attachment')),
                ('author', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='+', to=settings.AUTH_USER_MODEL)),
                ('parent', models.ForeignKey(null=True, on_delete=django.db.models.deletion.PROTECT, related_name='replies', to='reviews.comment')),
                ('revision', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='comments', to='reviews.revision')),
                ('design', models.ForeignKey(null=True, on_delete=django.db.models.deletion.PROTECT, related_name='comments', to='reviews.revisiondesign')),
            ],
            options={
                'ordering': ('id',),
            },
        ),
        migrations.CreateModel(
            name='SealedRecord',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('kind', models.CharField(choices=[('report', 'Report'), ('short_report', 'Short report'), ('release', 'Release record')], max_length=20)),
                ('code', models.CharField(default=reviews.models.records.new_code, max_length=19, unique=True)),
                ('state', models.CharField(choices=[('waiting', 'Waiting'), ('ready', 'Ready'), ('failed', 'Failed')], default='waiting', max_length=10)),
                ('attempts', models.PositiveSmallIntegerField(default=0)),
                ('failure', models.TextField(blank=True)),
                ('queued_at', models.DateTimeField(default=django.utils.timezone.now)),
                ('sealed_at', models.DateTimeField(blank=True, null=True)),
                ('certificate', models.ForeignKey(blank=True, null=True, on_delete=django.db.models.deletion.PROTECT, related_name='records', to='reviews.sealcertificate')),
                ('release', models.OneToOneField(blank=True, null=True, on_delete=django.db.models.deletion.PROTECT, related_name='record', to='reviews.release')),
                ('revision', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='records', to='reviews.revision')),
                ('file', models.OneToOneField(blank=True, null=True, on_delete=django.db.models.deletion.PROTECT, related_name='record', to='reviews.storedfile')),
            ],
            options={
                'ordering': ('pk',),
            },
        ),
        migrations.CreateModel(
            name='OutsideAcceptance',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('party', models.CharField(max_length=200)),
                ('accepted_by', models.CharField(max_length=200)),
                ('accepted_on', models.DateField()),
                ('reference', models.TextField(blank=True)),
                ('author_name', models.CharField(max_length=254)),
                ('created_at', models.DateTimeField(default=django.utils.timezone.now)),
                ('author', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='+', to=settings.AUTH_USER_MODEL)),
                ('revision', models.OneToOneField(on_delete=django.db.models.deletion.PROTECT, related_name='outside_acceptance', to='reviews.revision')),
                ('file', models.ForeignKey(null=True, on_delete=django.db.models.deletion.PROTECT, related_name='+', to='reviews.storedfile')),
            ],
        ),
        migrations.AddField(
            model_name='inspection',
            name='photos',
            field=models.ManyToManyField(related_name='inspections', to='reviews.storedfile'),
        ),
        migrations.CreateModel(
            name='Evidence',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('note', models.TextField(blank=True)),
                ('author_name', models.CharField(max_length=254)),
                ('created_at', models.DateTimeField(default=django.utils.timezone.now)),
                ('author', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='+', to=settings.AUTH_USER_MODEL)),
                ('condition', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='evidence', to='reviews.condition')),
                ('photos', models.ManyToManyField(related_name='evidence', to='reviews.storedfile')),
            ],
            options={
                'ordering': ('id',),
            },
        ),
        migrations.CreateModel(
            name='Countersignature',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('signers', models.JSONField(help_text='The names in the personal certificates.')),
                ('uploaded_by', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='+', to=settings.AUTH_USER_MODEL)),
                ('record', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='countersignatures', to='reviews.sealedrecord')),
                ('file', models.OneToOneField(on_delete=django.db.models.deletion.PROTECT, related_name='countersignature', to='reviews.storedfile')),
            ],
            options={
                'ordering': ('pk',),
            },
        ),
        migrations.AddField(
            model_name='certification',
            name='file',
            field=models.ForeignKey(null=True, on_delete=django.db.models.deletion.PROTECT, related_name='+', to='reviews.storedfile'),
        ),
        migrations.CreateModel(
            name='Submittal',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('number', models.CharField(max_length=40)),
                ('title', models.CharField(max_length=200)),
                ('description', models.TextField(blank=True)),
                ('spec_section', models.CharField(blank=True, max_length=100, verbose_name='specification section')),
                ('needed_on', models.DateField(blank=True, null=True, verbose_name='needed on site')),
                ('outside_status', models.CharField(blank=True, max_length=200)),
                ('created_at', models.DateTimeField(default=django.utils.timezone.now)),
                ('history_head', models.CharField(blank=True, editable=False, max_length=64)),
                ('engineer', models.ForeignKey(blank=True, null=True, on_delete=django.db.models.deletion.PROTECT, related_name='+', to=settings.AUTH_USER_MODEL)),
                ('firm', models.ForeignKey(null=True, on_delete=django.db.models.deletion.PROTECT, related_name='submittals', to='accounts.firm')),
                ('in_force', models.OneToOneField(null=True, on_delete=django.db.models.deletion.PROTECT, related_name='+', to='reviews.revision')),
                ('project', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='submittals', to='reviews.project')),
                ('supervisor', models.ForeignKey(blank=True, null=True, on_delete=django.db.models.deletion.PROTECT, related_name='+', to=settings.AUTH_USER_MODEL)),
            ],
        ),
        migrations.AddField(
            model_name='revision',
            name='submittal',
            field=models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='revisions', to='reviews.submittal'),
        ),
        migrations.CreateModel(
            name='RegisterEntry',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('audience', models.BigIntegerField()),
                ('revision_number', models.PositiveIntegerField()),
                ('in_force_number', models.PositiveIntegerField(null=True)),
                ('state', models.CharField(choices=[('requested', 'Requested'), ('draft', 'Draft'), ('submitted', 'Submitted'), ('reviewed', 'Reviewed'), ('approved', 'Approved'), ('approved_with_conditions', 'Approved with conditions'), ('returned', 'Returned'), ('withdrawn', 'Withdrawn'), ('revoked', 'Revoked'), ('outside_record', 'Outside record')], max_length=30)),
                ('holder_role', models.CharField(blank=True, choices=[('contractor', 'Contractor'), ('engineer', 'Project engineer'), ('supervisor', 'Supervisor'), ('viewer', 'Viewer')], max_length=20)),
                ('since', models.DateTimeField()),
                ('due', models.DateField(null=True)),
                ('status', models.CharField(blank=True, max_length=20)),
                ('ratio', models.FloatField(null=True)),
                ('field_status', models.CharField(blank=True, choices=[('not_released', 'Not released to pour'), ('released', 'Released to pour'), ('suspended', 'Release suspended'), ('released_for_removal', 'Released for removal')], max_length=30)),
                ('number_key', models.CharField(max_length=200)),
                ('title_key', models.CharField(max_length=200)),
                ('words', models.TextField()),
                ('holder', models.ForeignKey(null=True, on_delete=django.db.models.deletion.PROTECT, related_name='+', to=settings.AUTH_USER_MODEL)),
                ('project', models.ForeignKey(db_index=False, on_delete=django.db.models.deletion.PROTECT, related_name='+', to='reviews.project')),
                ('revision', models.ForeignKey(db_index=False, on_delete=django.db.models.deletion.PROTECT, related_name='+', to='reviews.revision')),
                ('submittal', models.ForeignKey(db_index=False, on_delete=django.db.models.deletion.PROTECT, related_name='entries', to='reviews.submittal')),
            ],
        ),
        migrations.CreateModel(
            name='Event',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('internal', models.BooleanField(default=False)),
                ('kind', models.CharField(choices=[('created', 'Created'), ('requested', 'Requested'), ('request_canceled', 'Request Canceled'), ('imported', 'Imported'), ('started', 'Started'), ('edited', 'Edited'), ('design_added', 'Design Added'), ('design_changed', 'Design Changed'), ('design_removed', 'Design Removed'), ('file_added', 'File Added'), ('file_removed', 'File Removed'), ('submitted', 'Submitted'), ('reviewed', 'Reviewed'), ('sent_back', 'Sent Back'), ('decided', 'Decided'), ('withdrawn', 'Withdrawn'), ('revoked', 'Revoked'), ('revised', 'Revised'), ('superseded', 'Superseded'), ('assigned', 'Assigned'), ('due_changed', 'Due Changed'), ('commented', 'Commented'), ('outside_accepted', 'Outside Accepted'), ('evidence_added', 'Evidence Added'), ('condition_closed', 'Condition Closed'), ('certified', 'Certified'), ('inspected', 'Inspected'), ('released', 'Released'), ('release_suspended', 'Release Suspended'), ('released_for_removal', 'Released For Removal'), ('sealed', 'Sealed'), ('countersigned', 'Countersigned'), ('project_changed', 'Project Changed'), ('role_changed', 'Role Changed'), ('administered', 'Administered')], max_length=30)),
                ('actor_name', models.CharField(max_length=254)),
                ('actor_role', models.CharField(blank=True, choices=[('contractor', 'Contractor'), ('engineer', 'Project engineer'), ('supervisor', 'Supervisor'), ('viewer', 'Viewer')], max_length=20)),
                ('summary', models.TextField()),
                ('note', models.TextField(blank=True)),
                ('data', models.JSONField(default=dict)),
                ('at', models.DateTimeField(default=django.utils.timezone.now)),
                ('previous_hash', models.CharField(blank=True, max_length=64)),
                ('hash', models.CharField(max_length=64)),
                ('actor', models.ForeignKey(null=True, on_delete=django.db.models.deletion.PROTECT, related_name='+', to=settings.AUTH_USER_MODEL)),
                ('project', models.ForeignKey(null=True, on_delete=django.db.models.deletion.PROTECT, related_name='events', to='reviews.project')),
                ('review', models.ForeignKey(null=True, on_delete=django.db.models.deletion.PROTECT, related_name='+', to='reviews.review')),
                ('revision', models.ForeignKey(null=True, on_delete=django.db.models.deletion.PROTECT, related_name='events', to='reviews.revision')),
                ('submittal', models.ForeignKey(null=True, on_delete=django.db.models.deletion.PROTECT, related_name='events', to='reviews.submittal')),
            ],
            options={
                'ordering': ('id',),
            },
        ),
        migrations.CreateModel(
            name='Notice',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('day', models.DateField(null=True)),
                ('late', models.PositiveIntegerField(default=0)),
                ('at', models.DateTimeField(default=django.utils.timezone.now)),
                ('read_at', models.DateTimeField(null=True)),
                ('mail_due', models.DateTimeField(default=django.utils.timezone.now, null=True)),
                ('mail_attempts', models.PositiveIntegerField(default=0)),
                ('mail_failure', models.CharField(blank=True, max_length=300)),
                ('mailed_at', models.DateTimeField(null=True)),
                ('event', models.ForeignKey(null=True, on_delete=django.db.models.deletion.PROTECT, related_name='+', to='reviews.event')),
                ('user', models.ForeignKey(db_index=False, on_delete=django.db.models.deletion.PROTECT, related_name='+', to=settings.AUTH_USER_MODEL)),
            ],
            options={
                'ordering': ('-id',),
                'indexes': [models.Index(fields=['user', '-id'], name='notices_of_a_person'), models.Index(condition=models.Q(('read_at', None)), fields=['user'], name='notices_unread'), models.Index(condition=models.Q(('mail_due__isnull', False)), fields=['mail_due'], name='outbox')],
                'constraints': [models.UniqueConstraint(fields=('user', 'day'), name='one_reminder_a_day')],
            },
        ),
        migrations.CreateModel(
            name='Membership',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('role', models.CharField(choices=[('contractor', 'Contractor'), ('engineer', 'Project engineer'), ('supervisor', 'Supervisor'), ('viewer', 'Viewer')], max_length=20)),
                ('user', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='memberships', to=settings.AUTH_USER_MODEL)),
                ('project', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='memberships', to='reviews.project')),
            ],
            options={
                'constraints': [models.UniqueConstraint(fields=('project', 'user'), name='one_role_on_a_project')],
            },
        ),
        migrations.AddConstraint(
            model_name='review',
            constraint=models.UniqueConstraint(condition=models.Q(('sent_back_at__isnull', True)), fields=('revision',), name='one_standing_review'),
        ),
        migrations.AddConstraint(
            model_name='release',
            constraint=models.UniqueConstraint(condition=models.Q(('suspended_at__isnull', True)), fields=('revision', 'kind'), name='one_standing_release'),
        ),
        migrations.AddConstraint(
            model_name='sealedrecord',
            constraint=models.UniqueConstraint(condition=models.Q(('release', None)), fields=('revision', 'kind'), name='one_report_a_revision'),
        ),
        migrations.AddConstraint(
            model_name='sealedrecord',
            constraint=models.CheckConstraint(condition=models.Q(models.Q(('file__isnull', False), ('state', 'ready')), models.Q(models.Q(('state', 'ready'), _negated=True), ('file', None)), _connector='OR'), name='ready_record_has_a_file'),
        ),
        migrations.AddConstraint(
            model_name='submittal',
            constraint=models.UniqueConstraint(fields=('project', 'number'), name='one_submittal_a_number'),
        ),
        migrations.AddConstraint(
            model_name='revision',
            constraint=models.UniqueConstraint(fields=('submittal', 'number'), name='one_revision_a_number'),
        ),
        migrations.AddIndex(
            model_name='registerentry',
            index=models.Index(fields=['audience', 'project', 'since', 'id'], name='register_by_project'),
        ),
        migrations.AddIndex(
            model_name='registerentry',
            index=models.Index(fields=['audience', 'since', 'id'], name='register_by_since'),
        ),
        migrations.AddIndex(
            model_name='registerentry',
            index=models.Index(fields=['audience', 'due', 'id'], name='register_by_due'),
        ),
        migrations.AddIndex(
            model_name='registerentry',
            index=models.Index(fields=['audience', 'number_key', 'id'], name='register_by_number'),
        ),
        migrations.AddIndex(
            model_name='registerentry',
            index=models.Index(fields=['audience', 'title_key', 'id'], name='register_by_title'),
        ),
        migrations.AddIndex(
            model_name='registerentry',
            index=models.Index(fields=['audience', 'state', 'since', 'id'], name='register_by_state'),
        ),
        migrations.AddIndex(
            model_name='registerentry',
            index=models.Index(fields=['audience', 'ratio', 'id'], name='register_by_ratio'),
        ),
        migrations.AddIndex(
            model_name='registerentry',
            index=models.Index(fields=['audience', 'holder_role', 'due', 'id'], name='register_by_holder_due'),
        ),
        migrations.AddIndex(
            model_name='registerentry',
            index=models.Index(fields=['audience', 'holder_role', 'since', 'id'], name='register_by_holder_since'),
        ),
        migrations.AddConstraint(
            model_name='registerentry',
            constraint=models.UniqueConstraint(fields=('submittal', 'audience'), name='one_entry_a_side'),
        ),
    ]
