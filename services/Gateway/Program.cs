using FleetCorrosion.Gateway;
using FleetCorrosion.Records;

return await ServiceHost.RunAsync(args, new GatewayModule());
