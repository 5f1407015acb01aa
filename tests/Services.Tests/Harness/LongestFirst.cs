using Xunit.Sdk;
using Xunit.v3;

namespace FleetCorrosion.Services.Tests;

/// <summary>Starts the longest collections first, so that the run does not end with one of them alone.</summary>
public sealed class LongestFirst : ITestCollectionOrderer
{
    // From the times that infra/test.sh leaves in its logs.
    private static readonly string[] Longest =
    [
        nameof(Desk), nameof(ServedSequenceTests), nameof(Outages.FailedMessageTests), nameof(Outages.OutageTests),
        nameof(Units.PagesInInchesTests), nameof(Harness.TestServersTests), nameof(LimitTests), nameof(PlanningDesk),
    ];

    public IReadOnlyCollection<TTestCollection> OrderTestCollections<TTestCollection>(
        IReadOnlyCollection<TTestCollection> testCollections)
        where TTestCollection : ITestCollection =>
        [.. testCollections.OrderBy(Rank).ThenBy(collection => collection.TestCollectionDisplayName, StringComparer.Ordinal)];

    // A collection has its own name, or "Test collection for NAMESPACE.CLASS (id: …)".
    private static int Rank<TTestCollection>(TTestCollection collection)
        where TTestCollection : ITestCollection
    {
        var words = collection.TestCollectionDisplayName.Split(' ', '.');
        return Longest.TakeWhile(name => !words.Contains(name)).Count();
    }
}
