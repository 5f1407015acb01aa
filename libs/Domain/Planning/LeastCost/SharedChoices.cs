using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace FleetCorrosion.Domain;

/// <summary>Lets clean elements of one definition, age, climate and flying share one answer. It changes no result.</summary>
internal static class SharedChoices
{
    /// <summary>Keeps a long-running service's memory small.</summary>
    private const int MostForADefinition = 256;

    private static readonly ConditionalWeakTable<ElementModel, ConcurrentDictionary<Situation, DateChoice>> Known = [];

    /// <param name="model">The definition. Its answers are forgotten with it.</param>
    /// <param name="situation">All else that the choice depends on, with days counted from the last inspection.</param>
    /// <param name="choose">Works the answer out.</param>
    public static DateChoice Of(ElementModel model, double[] situation, Func<DateChoice> choose)
    {
        var (choices, key) = (Known.GetValue(model, static _ => new(concurrencyLevel: 1, capacity: 1)), new Situation(situation));
        if (choices.TryGetValue(key, out var known))
        {
            return known;
        }

        if (choices.Count >= MostForADefinition)
        {
            choices.Clear();
        }

        return choices[key] = choose();
    }

    private readonly record struct Situation(double[] Values)
    {
        public bool Equals(Situation other) => Values.AsSpan().SequenceEqual(other.Values);

        public override int GetHashCode() => Values.Aggregate(0, HashCode.Combine);
    }
}
