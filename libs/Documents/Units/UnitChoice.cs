namespace FleetCorrosion.Documents;

/// <summary>The units that someone asked for. What one choice leaves open, the next may settle.</summary>
internal sealed record UnitChoice(LengthUnit? Length = null, StressUnit? Stress = null)
{
    public const string Spelling = "mm or in, MPa or ksi, or one of each, such as in,ksi";

    public static UnitChoice None { get; } = new();

    /// <summary>With no word on stresses, those who read inches read ksi.</summary>
    public DisplayUnits Units =>
        new(Length ?? LengthUnit.Mm, Stress ?? (Length == LengthUnit.In ? StressUnit.Ksi : StressUnit.Mpa));

    public static UnitChoice Of(Policy? policy) => new(policy?.DisplayLength, policy?.DisplayStress);

    /// <summary>Null unless the text is as <see cref="Spelling"/> says.</summary>
    public static UnitChoice? Parse(string? text)
    {
        var choice = None;
        foreach (var word in (text ?? "").Split([',', ' '], StringSplitOptions.RemoveEmptyEntries))
        {
            choice = (word.ToLowerInvariant(), choice) switch
            {
                ("mm", { Length: null }) => choice with { Length = LengthUnit.Mm },
                ("in" or "inch" or "inches", { Length: null }) => choice with { Length = LengthUnit.In },
                ("mpa", { Stress: null }) => choice with { Stress = StressUnit.Mpa },
                ("ksi", { Stress: null }) => choice with { Stress = StressUnit.Ksi },
                _ => null,
            };
        }

        return choice;
    }

    public UnitChoice Or(UnitChoice? other) => new(Length ?? other?.Length, Stress ?? other?.Stress);
}
