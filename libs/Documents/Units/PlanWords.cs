namespace FleetCorrosion.Documents;

/// <summary>What is said of one element, in a reader's units. It knows which parts of a result are users' own text.</summary>
internal sealed class PlanWords(ElementPlan plan, DisplayUnits units)
{
    private const string InspectorsNote = "inspectorNote";

    private readonly Lazy<List<string>> names = new(() => UsersWords.In(plan));

    /// <summary>With the digits that tell each of its depths from the manual's limit.</summary>
    public DisplayUnits Units { get; } =
        units.TellingApart([plan.Comparison?.ManualLimitMm, .. plan.Sites.Select(site => site.DepthMm)]);

    public string Explanation => Say(plan.Explanation);

    /// <summary>One of the product's sentences about the element.</summary>
    public string Say(string sentence) => Units.IsMetric ? sentence : Units.Say(sentence, names.Value);

    public string Of(ResultFlag flag) => flag.Code is InspectorsNote or "heldFact" ? flag.Message : Say(flag.Message);

    /// <summary>The reason for a level that an engineer set is the engineer's.</summary>
    public string Of(ProgrammeLevel level) => level.DeterminationId is null ? Say(level.Reason) : level.Reason;
}
