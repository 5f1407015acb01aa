namespace FleetCorrosion.Sequences;

/// <summary>
/// The least number of steps, in a hundred sequences, at which each premise must be met and each kind of step take effect.
/// They are about half of what is usual, so a subject that refused the steps, or showed nothing, could not pass.
/// </summary>
internal static class Floors
{
    /// <summary>Fewer sequences, as when one seed is played again, need not meet every premise.</summary>
    public const int FewestSequences = 20;

    public static IReadOnlyList<(string What, int PerHundred)> OfEverySubject { get; } =
    [
        ("more damage on a grounded element", 170),
        ("more damage on a damaged element", 420),
        ("more damage on a listed element", 500),
        ("an approved site that is larger than was seen", 650),
        ("an unseen site, out of scope, beside an approval", 40),
        ("an entry in the repair register", 1400),
        ("a crater on the fitted part", 2300),
        ("a crater that was measured again", 400),
        ("a tail that flies past its life", 400),
        ("an element of a flying tail", 1500),
        ("an element that flies past the tail's life", 350),
        ("an element that flies after a recorded retirement", 550),
        ("work packages' alarms", 300),
        ("work packages' dates", 130),
        ("what-if's baseline", 300),
        ("what-if's urgency", 300),
        ("the offline list", 100),
        ("send inspection", 700),
        ("send accepted", 120),
        ("send reinforced", 120),
        ("send remeasured", 120),
        ("send replaced", 100),
        ("send reading", 180),
        ("send leg", 70),
        ("send move", 40),
        ("send check", 40),
        ("send retirement", 25),
        ("send level", 35),
        ("send filing", 35),
        ("send damping", 40),
        ("send treatment", 30),
        ("correct", 250),
        ("withdraw", 170),
        ("confirm", 45),
        ("define type", 50),
        ("define base", 25),
        ("define aircraft", 60),
        ("define policy", 200),
    ];
}
