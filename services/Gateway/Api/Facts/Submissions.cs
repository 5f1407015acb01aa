namespace FleetCorrosion.Gateway;

/// <summary>A submission's limits and refusals in the terms of HTTP.</summary>
internal static class Submissions
{
    private static readonly (FactOutcome Kind, int Status)[] MostBasicFirst =
    [
        (FactOutcome.Forbidden, StatusCodes.Status403Forbidden), (FactOutcome.NotFound, StatusCodes.Status404NotFound),
        (FactOutcome.Invalid, StatusCodes.Status422UnprocessableEntity), (FactOutcome.Conflict, StatusCodes.Status409Conflict),
    ];

    /// <exception cref="RefusedException">It is beyond a limit.</exception>
    public static void DemandWithin(this Submission submission, RequestLimits limits)
    {
        limits.DemandRows(submission.Rows);
        foreach (var report in submission.Changes.Select(change => change.Content).OfType<InspectionReport>())
        {
            RequestLimits.DemandPublishable(report);
        }
    }

    /// <summary>Throws every problem, each placed in the caller's input, under the most basic status among them.</summary>
    public static Receipt OrThrow(this SubmissionResult result, Func<Refusal, InputProblem>? locate = null) =>
        result.Refusals is [] ? result.Receipt : throw new RefusedException(
            MostBasicFirst.First(entry => result.Refusals.Any(refusal => refusal.Kind == entry.Kind)).Status,
            [.. result.Refusals.Select(locate ?? (refusal => refusal.Problem))]);
}
