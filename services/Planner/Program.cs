using FleetCorrosion.Planner;
using FleetCorrosion.Records;

return await ServiceHost.RunAsync(args, new PlannerModule());
