using FleetCorrosion.Cli.Files;

namespace FleetCorrosion.Cli.Failed;

/// <summary>The rejections that a gateway keeps. Each is tried against the facts, so no record of replays can go stale.</summary>
internal sealed class Rejections(GatewayClient gateway)
{
    /// <summary>Those whose reports are not yet stored, oldest first.</summary>
    public async Task<List<FailedMessage>> ListAsync(bool withHttp, CancellationToken cancellation) =>
        await TryAsync((await KeptAsync(cancellation)).Where(kept => withHttp || IsFromBroker(kept)), dryRun: true, cancellation);

    /// <summary>Replays those with the given numbers or, with none, all that came from the broker.</summary>
    public async Task<List<FailedMessage>> ReplayAsync(IReadOnlyList<long> numbers, CancellationToken cancellation)
    {
        var all = await KeptAsync(cancellation);
        if (numbers.Except(all.Select(kept => kept.Number)).ToList() is [var unknown, ..])
        {
            throw new BadInputException("NUMBERS", $"There is no rejection {unknown}. `failed list` shows their numbers.");
        }

        var chosen = all.Where(kept => numbers.Count == 0 ? IsFromBroker(kept) : numbers.Contains(kept.Number));
        return await TryAsync(chosen, dryRun: false, cancellation);
    }

    private static bool IsFromBroker(KeptMessage kept) => kept.Channel == RejectionLog.RabbitMq;

    private async Task<List<KeptMessage>> KeptAsync(CancellationToken cancellation)
    {
        List<KeptMessage> newestFirst = [];
        while (await PageAsync(newestFirst is [.., var oldest] ? $"?before={oldest.Number}" : "") is { Count: > 0 } page)
        {
            newestFirst.AddRange(page);
        }

        newestFirst.Reverse();
        return newestFirst;

        Task<List<KeptMessage>> PageAsync(string query) =>
            gateway.AskAsync<List<KeptMessage>>(HttpMethod.Get, $"rejections{query}", cancellation);
    }

    private async Task<List<FailedMessage>> TryAsync(IEnumerable<KeptMessage> chosen, bool dryRun, CancellationToken cancellation)
    {
        List<FailedMessage> messages = [];
        foreach (var kept in chosen)
        {
            var reference = kept.Rejection.ReportId ?? kept.Rejection.SenderReference;
            FailedMessage Outcome(FailedState state, IReadOnlyList<InputProblem> problems) =>
                new($"rejection {kept.Number}", state, reference, $"{problems[0]}");

            try
            {
                var receipt = await gateway.AskAsync<Receipt>(
                    HttpMethod.Post, $"rejections/{kept.Number}/replay?dryRun={dryRun}", cancellation);
                if (receipt.Stored > 0)
                {
                    messages.Add(Outcome(dryRun ? FailedState.Ready : FailedState.Replayed, kept.Rejection.Problems));
                }
            }
            catch (BadInputException refusal)
            {
                messages.Add(Outcome(FailedState.Refused, refusal.Problems));
            }
        }

        return messages;
    }
}
