FROM python:3.11-slim

# PyTorch's default build for Linux brings gigabytes of CUDA libraries that Gearwise never uses.
# To leave them out, pass the address of PyTorch's CPU index as TORCH_INDEX.
ARG TORCH_INDEX=""
RUN if [ -n "$TORCH_INDEX" ]; then pip install --no-cache-dir --index-url "$TORCH_INDEX" torch==2.13.0; fi

COPY . /source
RUN pip install --no-cache-dir /source psycopg[binary] \
    && useradd --create-home gearwise \
    && install -d -o gearwise /data

USER gearwise
ENV GEARWISE_HOME=/data/home HF_HOME=/data/models
VOLUME /data
EXPOSE 8000
HEALTHCHECK --start-period=20m --timeout=10s \
    CMD ["python", "-c", "import urllib.request as r; r.urlopen('http://127.0.0.1:8000/healthz')"]
ENTRYPOINT ["gearwise"]
CMD ["serve", "--host", "0.0.0.0"]
