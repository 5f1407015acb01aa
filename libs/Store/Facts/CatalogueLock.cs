namespace FleetCorrosion.Store;

/// <summary>
/// Keeps a fact from being admitted under a catalogue that is being revised. It lasts until the transaction ends.
/// </summary>
internal static class CatalogueLock
{
    public static Task ShareAsync(StoreTransaction transaction, CancellationToken cancellation) =>
        transaction.ExecuteAsync("select pg_advisory_xact_lock_shared(hashtext('fleetcorrosion catalogue'))", [], cancellation);

    public static Task TakeAsync(StoreTransaction transaction, CancellationToken cancellation) =>
        transaction.ExecuteAsync("select pg_advisory_xact_lock(hashtext('fleetcorrosion catalogue'))", [], cancellation);
}
