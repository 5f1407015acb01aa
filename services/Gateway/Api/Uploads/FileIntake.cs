namespace FleetCorrosion.Gateway;

/// <summary>Takes uploaded files in. Their definitions and facts are stored in one transaction.</summary>
internal sealed class FileIntake(
    Database database, CatalogueStore catalogues, FleetRegistry registry, FactIntake intake) : IDisposable
{
    private const int FactsPreviewed = 100;

    // Each import holds all of its facts in memory, so further ones wait their turn.
    private readonly SemaphoreSlim turns = new(2);

    /// <summary>The report, and the HTTP status that fits its problems.</summary>
    public async Task<(ImportReport Report, int Status)> ImportAsync(
        Upload upload, Caller caller, Action<string> progress, CancellationToken cancellation)
    {
        progress("Waiting for other imports");
        await turns.WaitAsync(cancellation);
        try
        {
            progress("Reading");
            var fleet = await FleetSeenByAsync(caller, cancellation);
            var files = new FileSet(upload.Files, upload.Options with
            {
                Progress = (table, rows) =>
                {
                    cancellation.ThrowIfCancellationRequested();
                    progress($"{table}: {rows:N0} rows read");
                },
            });
            return await ImportAsync(upload, files, fleet, caller, progress, cancellation);
        }
        finally
        {
            turns.Release();
        }
    }

    public async Task<FleetView> FleetSeenByAsync(Caller caller, CancellationToken cancellation)
    {
        // The tails come first, so that the catalogue is at least as new as they are.
        var tails = await TailDirectory.ReadAsync(database, cancellation);
        return new FleetView(
            await catalogues.CurrentAsync(cancellation),
            tails.Select(tail => tail.Aircraft).Where(aircraft => caller.MaySee(aircraft.Tail)));
    }

    public void Dispose() => turns.Dispose();

    private async Task<(ImportReport, int)> ImportAsync(
        Upload upload, FileSet files, FleetView registered, Caller caller, Action<string> progress,
        CancellationToken cancellation)
    {
        var log = files.Log;
        if (files.HasDefinitions)
        {
            caller.Demand(Permission.Engineer);
            caller.DemandWholeFleet();
        }

        if (registered.With(files) is not var (definitions, fleet))
        {
            files.ReadFacts(FleetLookup.Unusable);
            var unusable = files.Report([], 0);
            return (upload.DryRun ? unusable : unusable with { Outcome = ImportOutcome.Refused }, StatusOf(log, []));
        }

        var facts = files.ReadFacts(fleet.Lookup());
        fleet.NoteUnmatched(facts, log);

        // What is already doomed is still tried against the store, so that all of its problems are listed at once.
        var isTrial = upload.DryRun || log.IsStopped || (log.HasProblems && !upload.Partial);
        var submission = Submission.Of(caller, facts) with
        {
            DryRun = isTrial,
            KeepValid = isTrial || upload.Partial,
            Progress = done => progress(
                done < facts.Count
                    ? $"{done:N0} of {facts.Count:N0} facts checked"
                    : $"{(isTrial ? "Trying" : "Storing")} {done:N0} facts"),
        };
        var (changed, result) = files.HasDefinitions
            ? await registry.RegisterAsync(definitions.File, definitions.IsInInches, submission, cancellation)
            : (null, await intake.SubmitAsync(submission, cancellation));

        var status = StatusOf(log, result.Refusals);
        foreach (var refusal in result.Refusals)
        {
            log.Refuse(facts.Locate(refusal.Index, refusal.Problem));
        }

        if (result.Refusals.FirstOrDefault(refusal => fleet.Find(facts[refusal.Index].Tail) is null) is { } stranger)
        {
            log.Note(
                facts.OriginOf(stranger.Index).Source.Name,
                "To leave out aircraft that are not in the fleet, pass --unknown-tails skip.");
        }

        var outcome = upload.DryRun ? ImportOutcome.Checked
            : isTrial || (log.HasProblems && !upload.Partial) ? ImportOutcome.Refused
            : ImportOutcome.Stored;
        if (outcome != ImportOutcome.Refused)
        {
            log.Note(Replacements.Notes(result.Receipt.Replaced, changed?.Replaced, upload.DryRun));
        }

        var report = files.Report(facts, upload.DryRun ? FactsPreviewed : 0) with { Outcome = outcome };
        return (outcome == ImportOutcome.Refused ? report : report with { Receipt = result.Receipt, Fleet = changed }, status);
    }

    private static int StatusOf(ReadLog log, IReadOnlyList<Refusal> refusals) =>
        refusals.Any(refusal => refusal.Kind == FactOutcome.Forbidden) ? StatusCodes.Status403Forbidden
        : log.HasProblems || refusals.Any(refusal => refusal.Kind != FactOutcome.Conflict)
            ? StatusCodes.Status422UnprocessableEntity
        : StatusCodes.Status409Conflict;
}
