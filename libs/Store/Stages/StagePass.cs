using System.Diagnostics;
using Microsoft.Extensions.Logging;

namespace FleetCorrosion.Store;

/// <summary>
/// Brings a stage's streams up to date for some tails, and appends only the results that differ. It reads what to do from
/// the store and not from a message, so repeats, reordering and back-dated facts need no path of their own.
/// </summary>
internal sealed partial class StagePass<TResult>(
    IStageWork<TResult> work, Database database, TailInputReader reader, TouchedElements touched,
    PipelineMetrics metrics, ILogger<StagePass<TResult>> log)
    where TResult : ElementAssessment
{
    // These bound a transaction's time and memory. In a load of history each new fact of an element counts as one.
    // A whole tail's size is not known before it is read, so it counts as a large one.
    private const int ElementsPerTransaction = 1000;
    private const int WholeTailElements = 200;

    /// <summary>Decides what new facts touch. A revised catalogue or method is left for <see cref="ReplanAsync"/>.</summary>
    /// <param name="traceParents">The tails, each with the trace that asked for it.</param>
    /// <param name="cancellation">Stops the pass between transactions, or rolls one back.</param>
    /// <returns>The tails that are ready for their replan.</returns>
    public async Task<HashSet<string>> TakeNewsAsync(
        IReadOnlyDictionary<string, string?> traceParents, CancellationToken cancellation)
    {
        HashSet<string> toReplan = [];
        Queue<IEnumerable<string>> waiting = new([traceParents.Keys]);
        while (waiting.TryDequeue(out var tails))
        {
            await using var transaction = await database.BeginAsync(cancellation);
            await transaction.KeepPlansAsync(cancellation);
            var backlogs = await Progress.LockAsync(transaction, work.Stage, tails, cancellation);
            if (backlogs.Count == 0)
            {
                continue;
            }

            var tasks = await touched.FindAsync(transaction, work.Stage, backlogs, cancellation);
            toReplan.UnionWith(
                from task in tasks where task.LeavesReplan && !task.Backlog.WaitsForEarlierStage select task.Backlog.Tail);
            if (SmallestFirst(tasks.FindAll(task => task.NewParts > 0 || !task.LeavesReplan)) is [var first, .. var later])
            {
                await CommitAsync(transaction, first, traceParents, cancellation);
                later.ForEach(group => waiting.Enqueue(group.ConvertAll(task => task.Backlog.Tail)));
            }
        }

        return toReplan;
    }

    /// <summary>Decides every element of those tails that are still behind, in one transaction.</summary>
    public async Task ReplanAsync(IReadOnlyDictionary<string, string?> traceParents, CancellationToken cancellation)
    {
        await using var transaction = await database.BeginAsync(cancellation);
        await transaction.KeepPlansAsync(cancellation);
        var backlogs = await Progress.LockAsync(transaction, work.Stage, traceParents.Keys, cancellation);
        if (backlogs.FindAll(backlog => !backlog.WaitsForEarlierStage).ConvertAll(TailTask.Replan) is [_, ..] tasks)
        {
            await CommitAsync(transaction, tasks, traceParents, cancellation);
        }
    }

    /// <summary>The tasks in groups that each fit a transaction.</summary>
    private static List<List<TailTask>> SmallestFirst(List<TailTask> tasks)
    {
        static int Size(TailTask task) => Math.Max(task.NewParts, task.Selection.Elements?.Count ?? WholeTailElements);

        List<List<TailTask>> groups = [];
        var room = -1;
        foreach (var task in tasks.OrderBy(Size))
        {
            if (Size(task) > room)
            {
                groups.Add([]);
                room = ElementsPerTransaction;
            }

            groups[^1].Add(task);
            room -= Size(task);
        }

        return groups;
    }

    private async Task CommitAsync(
        StoreTransaction transaction,
        List<TailTask> tasks,
        IReadOnlyDictionary<string, string?> traceParents,
        CancellationToken cancellation)
    {
        var spans = tasks.ToDictionary(
            task => task.Backlog.Tail,
            task => Telemetry.StartSpan(work.Stage.Name, traceParents[task.Backlog.Tail])
                ?.SetTag("fleetcorrosion.tail", task.Backlog.Tail));
        Activity.Current = null;
        try
        {
            var selections = tasks.ConvertAll(task => task.Selection);
            var inputs = await reader.ReadAsync(transaction, selections, work.Stage.UsesFlying, cancellation);
            var stored = await StoredDigestsAsync(transaction, selections, cancellation);
            var outcomes = inputs
                .Select(tail => Decide(tail, stored[tail.Selection.Tail].ToDictionary(), spans[tail.Selection.Tail]?.Id))
                .Zip(tasks, (outcome, task) => outcome with
                {
                    SinceVersion = task.Backlog.Since,
                    LeftReplan = task.LeavesReplan ? true : null,
                })
                .ToList();

            await Progress.AdvanceAsync(transaction, work.Stage, tasks, cancellation);
            await work.RecordAsync(transaction, outcomes, cancellation);
            await transaction.CommitAsync(cancellation);
            metrics.Passed(work.Stage, outcomes.SelectMany(outcome => outcome.Changed), tasks.Select(task => task.OldestFactAt));
        }
        finally
        {
            foreach (var span in spans.Values)
            {
                span?.Dispose();
            }
        }
    }

    private TailOutcome<TResult> Decide(TailInputs inputs, Dictionary<string, Guid> stored, string? traceParent)
    {
        var decisions = inputs.Decisions();
        var elements = inputs.Selection.Elements
            ?? (decisions?.ElementIds ?? []).Union(inputs.ElementFacts.Select(facts => facts.Key)).Union(stored.Keys);
        List<TResult> changed = [];
        List<Guid> digests = [];
        List<string> removed = [];
        foreach (var element in elements)
        {
            var (result, digest) = decisions is null ? default : DecideSafely(decisions, inputs, element);
            if (result is null && stored.ContainsKey(element))
            {
                removed.Add(element);
            }
            else if (result is not null && stored.GetValueOrDefault(element) != digest)
            {
                changed.Add(result);
                digests.Add(digest);
            }
        }

        return new(inputs.Selection.Tail, inputs.Selection.FactsVersion, changed, removed, traceParent) { Digests = digests };
    }

    // A fault in one decision must neither leave the old verdict standing nor hold up the tail's other elements.
    private (TResult? Result, Guid Digest) DecideSafely(TailDecisions decisions, TailInputs inputs, string element)
    {
        try
        {
            var result = work.Decide(decisions, element, [.. inputs.ElementFacts[element]]);
            return (result, result is null ? default : ResultTables.Digest(result));
        }
        catch (Exception fault)
        {
            LogUndecided(fault, inputs.Selection.Tail, element);
            var result = work.ForReview(new ElementAssessment
            {
                Tail = inputs.Selection.Tail,
                Element = element,
                Verdict = Verdict.OutOfScope,
                Explanation = "The calculation failed, so an engineer must judge this element. The service's log has the cause.",
                Sites = [],
                Flags = [new ResultFlag { Code = "calculationFailed", Message = fault.Message }],
            });
            return (result, ResultTables.Digest(result));
        }
    }

    private async Task<ILookup<string, (string Element, Guid Digest)>> StoredDigestsAsync(
        SqlSession sql, List<TailSelection> selections, CancellationToken cancellation)
    {
        var wants = selections
            .SelectMany(s => (s.Elements?.Cast<string?>() ?? [null]).Select(element => (s.Tail, Element: element)))
            .ToList();
        var rows = await sql.QueryAsync(
            $"""
            select w.tail, r.element, r.digest from unnest($1::text[], $2::text[]) as w (tail, element)
            cross join lateral (
                select element, digest from {work.Stage.ResultTable} where tail = w.tail and element = w.element
                union all
                select element, digest from {work.Stage.ResultTable} where tail = w.tail and w.element is null
                offset 0) r
            """,
            [wants.Column(want => want.Tail), wants.Column(want => want.Element)],
            row => (Tail: row.Text("tail"), Result: (row.Text("element"), row.Get<Guid>("digest"))), cancellation);
        return rows.ToLookup(row => row.Tail, row => row.Result);
    }

    [LoggerMessage(LogLevel.Error, "Element {Element} of {Tail} could not be decided, and is marked for review.")]
    private partial void LogUndecided(Exception fault, string tail, string element);
}
