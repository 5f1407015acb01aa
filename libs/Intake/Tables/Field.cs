namespace FleetCorrosion.Intake;

/// <summary>A column that a reader wants, and the headers that it may stand under.</summary>
internal sealed class Field
{
    private string lookalikes = "";

    private Field(string name, Quantity? quantity, string aliases, bool isRequired)
    {
        (Name, Quantity, IsRequired, Fills, Description) = (name, quantity, isRequired, [name], name);
        Headers = aliases;
        Aliases = [.. aliases.Split(',', StringSplitOptions.RemoveEmptyEntries).Select(Quantity.Key)];
        Words = HeaderWords.Of($"{name},{aliases}").ToHashSet();
    }

    /// <summary>The header in the templates, which is the contract's name for it. It carries the contracts' unit.</summary>
    public string Name { get; }

    /// <summary>What it measures, if it is a number.</summary>
    public Quantity? Quantity { get; }

    /// <summary>Whether the column, and a value in each row, must be there.</summary>
    public bool IsRequired { get; private set; }

    public bool IsDate { get; private init; }

    /// <summary>Whether no result rests on it. Such a column neither tells a table's kind nor gets a header refused.</summary>
    public bool IsIncidental { get; private init; }

    public bool IsChoice => Meaning is not null;

    /// <summary>Whether it is a name or free text. A wrong name is refused later, so a second such column is no rival.</summary>
    public bool IsLabel => Quantity is null && !IsDate && !IsChoice;

    /// <summary>Its other headers as they were given, separated by commas.</summary>
    public string Headers { get; }

    /// <summary>The keys of its other headers, without units, the best first.</summary>
    public IReadOnlyList<string> Aliases { get; }

    /// <summary>Every word of its headers.</summary>
    public IReadOnlySet<string> Words { get; private set; }

    /// <summary>The contract's fields that it gives a value. For most columns, that is the one of its own name.</summary>
    public IReadOnlyList<string> Fills { get; private set; }

    /// <summary>What a message says that it holds.</summary>
    public string Description { get; private set; }

    /// <summary>For a column of choices, what a cell's word stands for, or null if it is not one of them.</summary>
    public Func<string, object?>? Meaning { get; private set; }

    /// <summary>A header for it that claims no unit.</summary>
    public string NameWithoutUnit => Quantity?.Setting is null ? Name : Headers.Split(',')[0];

    /// <summary>A column of names or text. Aliases are separated by commas; case and spacing do not matter.</summary>
    public static Field Text(string name, string aliases = "", bool required = false) => new(name, null, aliases, required);

    /// <summary>A column of text that is kept for the record alone.</summary>
    public static Field Incidental(string name, string aliases = "") => new(name, null, aliases, false) { IsIncidental = true };

    public static Field Day(string name, string aliases = "", bool required = false) =>
        new(name, null, aliases, required) { IsDate = true };

    /// <summary>A numeric column. Any alias may be followed by a unit: "stress" finds "Stress (ksi)".</summary>
    public static Field Number(string name, Quantity quantity, string aliases = "", bool required = false) =>
        new(name, quantity, aliases, required);

    /// <summary>The same column, for a table that can do without it.</summary>
    public Field Optional() => Copy(field => field.IsRequired = false);

    /// <summary>The same column, for one that fills fields of other names.</summary>
    public Field Filling(params string[] fields) => Copy(field => field.Fills = fields);

    public Field Holding(string description) => Copy(field => field.Description = description);

    public Field Among<T>(Vocabulary<T> vocabulary)
        where T : struct => Among(word => vocabulary.Find(word));

    public Field Among(Func<string, object?> meaning) => Copy(field => field.Meaning = meaning);

    /// <summary>With the phrases by which an unknown header may be it: see <see cref="HeaderWords.Matching"/>.</summary>
    public Field Like(string phrases) =>
        Copy(field => (field.lookalikes, field.Words) = (phrases, Words.Union(HeaderWords.Of(phrases)).ToHashSet()));

    /// <summary>Above 0 if an unknown header looks like it, and higher the more it does.</summary>
    public int Likeness(string header) => HeaderWords.Matching(header, lookalikes);

    private Field Copy(Action<Field> change)
    {
        var copy = (Field)MemberwiseClone();
        change(copy);
        return copy;
    }
}
