using FleetCorrosion.Planner;

return await ServiceHost.RunAsync(args, StoredFormat.Definition, new PlannerModule());
