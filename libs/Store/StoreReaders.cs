using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace FleetCorrosion.Store;

internal static class StoreReaders
{
    /// <summary>What every service reads the store with. Services in one process share them.</summary>
    public static void AddStoreReaders(this IServiceCollection services)
    {
        services.TryAddSingleton<CatalogueStore>();
        services.TryAddSingleton<TailInputReader>();
        services.TryAddSingleton<StandingReader>();
        services.TryAddSingleton<ProgrammeReader>();
        services.TryAddSingleton<PipelineMetrics>();
    }
}
