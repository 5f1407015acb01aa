using FleetCorrosion.Assessment;
using FleetCorrosion.Records;

return await ServiceHost.RunAsync(args, new AssessmentModule());
