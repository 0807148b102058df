FROM python:3.12-slim AS build
WORKDIR /source
RUN python -m venv /opt/motoka
COPY requirements/run.txt requirements/
RUN /opt/motoka/bin/pip install --no-cache-dir --no-deps -r requirements/run.txt
COPY pyproject.toml README.md ./
COPY docs docs
COPY migrations migrations
COPY service service
RUN /opt/motoka/bin/pip install --no-cache-dir --no-deps --no-build-isolation .

FROM python:3.12-slim
RUN useradd --uid 10001 --create-home motoka && install -d -o motoka -m 700 /data
COPY --from=build /opt/motoka /opt/motoka
ENV PATH=/opt/motoka/bin:$PATH MOTOKA_DATA_DIR=/data PYTHONUNBUFFERED=1
USER 10001
WORKDIR /home/motoka
# Holds the embedded Postgres when MOTOKA_DATABASE_URL is not set.
VOLUME /data
EXPOSE 8000
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s \
    CMD ["python", "-c", "import urllib.request; urllib.request.urlopen('http://127.0.0.1:8000/readyz', timeout=4)"]
CMD ["motoka", "serve", "--host", "0.0.0.0"]
