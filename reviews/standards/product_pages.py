from django.contrib import messages
from django.http import FileResponse, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_safe

from accounts.access import administrator_required, signed_in_user
from materials.models import ApprovedProduct
from reviews.administration.forms import errors_on
from reviews.models import StoredFile
from reviews.records.downloads import file_response
from reviews.standards.criteria_pages import RECHECKED
from reviews.standards.forms import ProductForm, ReasonForm
from reviews.standards.products import ProductInput, approve_product, withdraw_product


def evidence_file(pk: int) -> StoredFile:
    return get_object_or_404(StoredFile, path=get_object_or_404(ApprovedProduct, pk=pk).document)


@require_safe
def evidence(request: HttpRequest, pk: int) -> FileResponse:
    return file_response(evidence_file(pk))


@administrator_required
@require_safe
def products(request: HttpRequest) -> HttpResponse:
    context = {
        "products": ApprovedProduct.objects.in_force(),
        "withdrawn": ApprovedProduct.objects.exclude(withdrawn_at=None),
    }
    return render(request, "standards/products.html", context)


@administrator_required
def approve(request: HttpRequest) -> HttpResponse:
    form = ProductForm(request.POST, request.FILES) if request.method == "POST" else ProductForm()
    if form.is_valid():
        given = dict(form.cleaned_data)
        document = given.pop("document")
        with errors_on(form):
            product = approve_product(
                ProductInput(**given), actor=signed_in_user(request), document=document
            )
            messages.success(request, f"Approved “{product}” at {product.rating}.")
            return redirect("products:list")
    return render(request, "standards/product_new.html", {"form": form})


@administrator_required
def withdraw(request: HttpRequest, pk: int) -> HttpResponse:
    product = get_object_or_404(ApprovedProduct, pk=pk)
    form = ReasonForm(request.POST or None)
    if form.is_valid():
        with errors_on(form):
            withdraw_product(product, actor=signed_in_user(request), **form.cleaned_data)
            messages.success(request, f"Withdrew “{product}”. {RECHECKED}")
            return redirect("products:list")
    return render(
        request,
        "standards/product_withdraw.html",
        {"form": form, "product": product, "rechecked": RECHECKED},
    )
