using Hangfire;

namespace FleetCorrosion.Planner;

internal sealed class PlannerInbox(StageRunner<ElementPlan> planning, IBackgroundJobClient jobs)
    : IMessageHandler<InspectionAssessed>, IMessageHandler<FleetRevised>, IMessageHandler<CalibrationRequested>
{
    public Task HandleAsync(InspectionAssessed message, CancellationToken cancellation) =>
        planning.CatchUpAsync(message.Tail, cancellation);

    public Task HandleAsync(FleetRevised message, CancellationToken cancellation)
    {
        foreach (var tails in message.AffectedTails.Chunk(ReplanJob.TailsPerJob))
        {
            jobs.Enqueue<ReplanJob>(job => job.RunAsync(message.Revision, tails, CancellationToken.None));
        }

        return Task.CompletedTask;
    }

    public Task HandleAsync(CalibrationRequested message, CancellationToken cancellation)
    {
        jobs.Enqueue<CalibrationJob>(job => job.RunAsync(true, CancellationToken.None));
        jobs.Enqueue<AlertJob>(job => job.RunAsync(CancellationToken.None));
        return Task.CompletedTask;
    }
}
