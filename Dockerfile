FROM golang:1.26-bookworm AS build
WORKDIR /src
COPY go.mod go.sum ./
RUN go mod download
COPY . .
ARG VERSION=devel
RUN make build VERSION="$VERSION"

# The same release as above, since the binary is linked against its C library.
FROM debian:bookworm-slim
# libssl3 has libcrypto.so.3, which signs faster than Go does.
RUN apt-get update \
 && apt-get install -y --no-install-recommends ca-certificates libssl3 \
 && rm -rf /var/lib/apt/lists/* \
 && install -d -o 10001 -g 10001 -m 700 /data
COPY --from=build /src/bin/signet /usr/local/bin/signet
# A number, so that Kubernetes can tell that it is not root.
USER 10001:10001
ENV SIGNET_LISTEN=0.0.0.0:8080 SIGNET_DATA_DIR=/data
VOLUME /data
EXPOSE 8080
ENTRYPOINT ["signet"]
CMD ["serve"]
