namespace FleetCorrosion.Store;

/// <summary>Folds a tail's facts stream from its start. It uses no table, so that a replay checks the tables too.</summary>
/// <param name="events">The whole stream.</param>
/// <param name="catalogues">This installation's catalogue.</param>
internal sealed class FactsThroughTime(IReadOnlyList<FactEvent> events, CatalogueStore catalogues)
{
    private readonly Dictionary<FactKey, KnownFact> standing = [];
    private readonly Dictionary<(FactKey Approval, string Element), List<KnownFact>> knownWhenStored = [];
    private int version;
    private Catalogue catalogue = Catalogue.Empty;

    /// <summary>The facts at a version, which must not be before the last one asked for. Null if no registration stood.</summary>
    public async Task<TailFacts?> AtAsync(long wanted, CancellationToken cancellation)
    {
        while (version < Math.Min(wanted, events.Count))
        {
            var change = events[version++];
            Take(change);
            if (change is CatalogueAdopted adopted)
            {
                // Before an arrival, a number is that of a revision which the tail brought along.
                catalogue = events.Skip(version).OfType<TailArrived>().FirstOrDefault() is { } arrival
                    ? arrival.Catalogue.Take((int)adopted.Revision)
                        .Aggregate(Catalogue.Empty, (before, revised) => before.With(revised.Change))
                    : await catalogues.AtAsync(adopted.Revision, cancellation);
            }
        }

        return standing.Values.Any(known => known.Fact is AircraftDefinition) ? new(catalogue, standing.Values, wanted) : null;
    }

    private void Take(FactEvent change)
    {
        switch (change)
        {
            case FactStated stated:
                standing[stated.Fact.Key] = new(stated.Fact, DateOnly.FromDateTime(stated.At.UtcDateTime))
                {
                    Version = version,
                    KnownWhenStored = ApprovalPinning.IsUnpinned(stated.Fact) ? KnownWhenStored((Disposition)stated.Fact) : null,
                };
                break;
            case FactWithdrawn withdrawn:
                standing.Remove(withdrawn.Key);
                break;
            case AskedDamageCounted counted:
                standing[AskedDamageId.KeyOf(counted.Damage.ReportId)] =
                    new(counted.Damage, DateOnly.FromDateTime(counted.At.UtcDateTime), counted.Reason) { Version = version };
                break;
            case AskedDamageDropped dropped:
                standing.Remove(AskedDamageId.KeyOf(dropped.ReportId));
                break;
            case FactHeld held:
                Hold(held.Key, held.Reason);
                break;
            case FactConfirmed confirmed:
                Hold(confirmed.Key, because: null);
                break;
            case FactReleased released:
                Hold(released.Key, because: null);
                break;
        }
    }

    private List<KnownFact> KnownWhenStored(Disposition approval)
    {
        var parts = standing.Values.SelectMany(known => known.Fact.ByElement()
            .Where(part => part.Element == approval.Element).Select(part => known with { Fact = part.Part }));
        knownWhenStored.TryAdd((approval.Key, approval.Element), [.. parts]);
        return knownWhenStored[(approval.Key, approval.Element)];
    }

    private void Hold(FactKey key, string? because) => standing[key] = standing[key] with { HeldBecause = because };
}
