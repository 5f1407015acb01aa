namespace FleetCorrosion.Application;

/// <summary>What a row of <c>tail_index</c> concerns. The numbers are stored.</summary>
internal static class IndexScope
{
    /// <summary>The part of a fact that is about one element.</summary>
    public const short Element = 0;

    /// <summary>A counter reading or flight leg, which moves dates but no verdict.</summary>
    public const short Flying = 1;

    /// <summary>Any other fact about the whole aircraft.</summary>
    public const short Aircraft = 2;

    /// <summary>A hold on a fact. The body is the reason.</summary>
    public const short Hold = 3;

    /// <summary>The catalogue revision that applies. The body is its number.</summary>
    public const short Catalogue = 4;
}
