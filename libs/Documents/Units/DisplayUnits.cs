namespace FleetCorrosion.Documents;

/// <summary>The units that a page, a PDF, a sheet or a printed table is written in. What is stored stays metric.</summary>
internal sealed record DisplayUnits(LengthUnit LengthUnit, StressUnit StressUnit)
{
    public static DisplayUnits Metric { get; } = new(LengthUnit.Mm, StressUnit.Mpa);

    public bool IsMetric => Length.IsMetric && Stress.IsMetric;

    public DisplayUnit Length => FinerLength ?? (LengthUnit == LengthUnit.In ? DisplayUnit.Inch : DisplayUnit.Millimetre);

    public DisplayUnit Area => LengthUnit == LengthUnit.In ? DisplayUnit.SquareInch : DisplayUnit.SquareMillimetre;

    public DisplayUnit Stress => StressUnit == StressUnit.Ksi ? DisplayUnit.Ksi : DisplayUnit.Megapascal;

    public DisplayUnit Intensity => StressUnit == StressUnit.Ksi ? DisplayUnit.KsiRootInch : DisplayUnit.MegapascalRootMetre;

    /// <summary>"in,ksi", as <see cref="UnitChoice.Parse"/> reads it.</summary>
    public string Code => $"{Length.Symbol},{Stress.Symbol}";

    private DisplayUnit? FinerLength { get; init; }

    /// <summary>These units, with lengths written finely enough for the given ones to look different.</summary>
    public DisplayUnits TellingApart(IEnumerable<double?> lengthsMm) =>
        this with { FinerLength = Length.TellingApart(lengthsMm) };

    /// <summary>One of the product's own sentences, in these units. Never give it a user's note or reason.</summary>
    /// <param name="sentence">As it is stored, in metric.</param>
    /// <param name="usersWords">The names that it may hold, such as sites' ids. They stay as they are.</param>
    public string Say(string? sentence, params IEnumerable<string?> usersWords) =>
        sentence is null || IsMetric ? sentence ?? "" : Sentences.Convert(sentence, this, usersWords);
}
