using FleetCorrosion.Assessment;

return await ServiceHost.RunAsync(args, StoredFormat.Definition, new AssessmentModule());
