using FleetCorrosion.Gateway;

return await ServiceHost.RunAsync(args, StoredFormat.Definition, new GatewayModule());
