namespace FleetCorrosion.Analysis;

/// <summary>One of the product's plans in a simulation.</summary>
/// <param name="Name">As the report has it.</param>
/// <param name="Rule">How it plans.</param>
/// <param name="ClimateRival">The name of its rival per climate. Null for a plan that only draws the trade-off.</param>
internal sealed record SimulatedPlan(string Name, PlanRule Rule, string? ClimateRival)
{
    /// <summary>Whether it starts with the laws that were fitted to an earlier fleet's reports.</summary>
    public bool KnowsEarlierFleet => Rule is { Learns: false, Price: not null };

    public static List<SimulatedPlan> All(SimulationSettings settings)
    {
        PlanRule Rule(bool learns, double? price = null) => new(learns, price) { Visits = new(settings.CheckYears) };

        return
        [
            new("planned", Rule(learns: false), "fixed-per-climate"),
            new("planned-learning", Rule(learns: true), "fixed-per-climate-vs-learning"),
            new("least-cost", Rule(learns: false, settings.Price), "fixed-per-climate-vs-least-cost"),
            new("least-cost-learning", Rule(learns: true, settings.Price), "fixed-per-climate-vs-least-cost-learning"),
            .. SimulationSettings.TradeOffPrices.Where(price => price != settings.Price).Select(price =>
                new SimulatedPlan($"least-cost-at-{price}", Rule(learns: false, price) with { IsAudited = false }, null)),
        ];
    }
}
