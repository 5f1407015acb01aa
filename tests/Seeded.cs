using CsCheck;

namespace FleetCorrosion;

/// <summary>Property checks that try the same cases in every run.</summary>
internal static class Seeded
{
    /// <remarks>A seed given to CsCheck's own sampling fixes only the first case. A failure prints its case's seed.</remarks>
    public static void ForAll<T>(this Gen<T> cases, Action<T> property, int count = 1000)
    {
        var random = new PCG(stream: 1, seed: 2020);
        for (var index = 0; index < count; index++)
        {
            cases.Sample(property, seed: random.ToString(), iter: 1, threads: 1);
            cases.Generate(random, null, out _);
        }
    }
}
