namespace FleetCorrosion.Contracts;

/// <summary>What a set of files held, and what became of it.</summary>
public sealed record ImportReport
{
    /// <summary>Whether anything was stored.</summary>
    public required ImportOutcome Outcome { get; init; }

    /// <summary>Each table or JSON file, and what it was recognised as.</summary>
    public required IReadOnlyList<ImportedFile> Files { get; init; }

    /// <summary>The facts that could be read, counted by type.</summary>
    public required IReadOnlyList<ImportedFacts> Contents { get; init; }

    /// <summary>What became, or would become, of the sound facts. Null if they were not held against a store.</summary>
    public Receipt? Receipt { get; init; }

    /// <summary>What the files' definitions changed, or would change, if they have any.</summary>
    public FleetReceipt? Fleet { get; init; }

    /// <summary>Every problem, with its file, row, column and cure.</summary>
    public required IReadOnlyList<InputProblem> Problems { get; init; }

    /// <summary>What was passed over or worked out.</summary>
    public required IReadOnlyList<string> Notes { get; init; }

    /// <summary>In a dry run, the facts as they were read. A server gives only the first of them.</summary>
    public required IReadOnlyList<Fact> Preview { get; init; }
}

/// <summary>How an import ended.</summary>
public enum ImportOutcome
{
    /// <summary>Nothing was stored, because of the problems.</summary>
    Refused,

    /// <summary>Nothing was stored, because it was a dry run.</summary>
    Checked,

    /// <summary>Everything sound was stored.</summary>
    Stored,
}

/// <summary>One table or JSON file.</summary>
public sealed record ImportedFile
{
    /// <summary>The file, with the sheet if it has several.</summary>
    public required string File { get; init; }

    /// <summary>What it holds, such as <c>inspections</c>, <c>sdr</c> or <c>legs</c>.</summary>
    public required string Kind { get; init; }

    /// <summary>Its data rows or records.</summary>
    public required int Rows { get; init; }
}

/// <summary>The facts of one type in a set of files.</summary>
public sealed record ImportedFacts
{
    /// <summary>The type, such as <c>inspection</c> or <c>leg</c>.</summary>
    public required string FactType { get; init; }

    /// <summary>How many there are.</summary>
    public required int Count { get; init; }

    /// <summary>How many findings they hold.</summary>
    public required int Findings { get; init; }

    /// <summary>How many aircraft they are about.</summary>
    public required int Tails { get; init; }
}
