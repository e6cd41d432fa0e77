FROM python:3.11-slim-bookworm

RUN apt-get update \
    && apt-get install --yes --no-install-recommends \
        libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 fonts-dejavu-core fonts-droid-fallback \
    && rm -rf /var/lib/apt/lists/*

COPY requirements.txt /src/
RUN pip install --no-cache-dir --requirement /src/requirements.txt
COPY . /src
RUN pip install --no-cache-dir --constraint /src/requirements.txt "/src[s3]"

RUN useradd --uid 10001 --create-home formcheck \
    && install --directory --owner formcheck --group formcheck --mode 700 /data
USER formcheck
WORKDIR /data
ENV FORMCHECK_DATA=/data PYTHONUNBUFFERED=1

EXPOSE 8000
CMD ["formcheck", "web", "--host", "0.0.0.0", "--port", "8000"]
