from django import forms
from django.conf import settings
from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST, require_safe

from accounts.access import administrator_required, signed_in_user
from reviews.models import Notice
from reviews.notices.inbox import mark_all_read, mark_read
from reviews.notices.outbox import mail_status, retry_now

PAGE_SIZE = 30


class ShownForm(forms.Form):
    up_to = forms.IntegerField(min_value=0, max_value=2**63 - 1)


@require_safe
def inbox(request: HttpRequest) -> HttpResponse:
    notices = Notice.objects.visible_to(signed_in_user(request))
    page = Paginator(notices.with_subjects(), PAGE_SIZE).get_page(request.GET.get("page"))
    return render(request, "notices/inbox.html", {"page": page, "newest": notices.unread().first()})


@require_POST
def open_notice(request: HttpRequest, pk: int) -> HttpResponse:
    user = signed_in_user(request)
    notice = get_object_or_404(Notice.objects.visible_to(user), pk=pk)
    mark_read(notice, actor=user)
    return redirect(notice.path)


@require_POST
def read_all(request: HttpRequest) -> HttpResponse:
    if (form := ShownForm(request.POST)).is_valid():
        mark_all_read(actor=signed_in_user(request), **form.cleaned_data)
    return redirect("notices:inbox")


@administrator_required
def outbox(request: HttpRequest) -> HttpResponse:
    if request.method == "POST":
        retry_now(actor=signed_in_user(request))
        messages.success(request, "The worker is trying again. Reload this page in a moment.")
        return redirect("notices:outbox")
    context = {"mail": mail_status(), "folder": settings.DATA_DIR / "mail"}
    return render(request, "notices/outbox.html", context)
