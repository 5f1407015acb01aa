# One service, from the repository's root: docker build -f infra/Dockerfile --build-arg SERVICE=Gateway .
FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
ENV DOTNET_CLI_TELEMETRY_OPTOUT=1
WORKDIR /source
COPY . .
ARG SERVICE
RUN --mount=type=cache,target=/root/.nuget/packages,sharing=locked \
    dotnet publish "services/${SERVICE:?Gateway, Assessment or Planner}" -c Release -o /app \
      -p:RunAnalyzers=false -p:EnforceCodeStyleInBuild=false \
    && ln -s "FleetCorrosion.$SERVICE" /app/service

FROM mcr.microsoft.com/dotnet/aspnet:10.0
# For the health check.
RUN apt-get update && apt-get install -y --no-install-recommends curl && rm -rf /var/lib/apt/lists/*
WORKDIR /app
COPY --from=build /app .
ENV MASSTRANSIT_USAGE_TELEMETRY=false
USER $APP_UID
EXPOSE 8080
ENTRYPOINT ["/app/service"]
