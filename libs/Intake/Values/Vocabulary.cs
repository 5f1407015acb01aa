namespace FleetCorrosion.Intake;

/// <summary>The words that a column of choices may hold, in any letter case or spacing.</summary>
internal sealed class Vocabulary<T>
    where T : struct
{
    private readonly Dictionary<string, T> byWord = [];

    /// <summary>Each value with its words, separated by commas. The first word is the one that messages offer.</summary>
    public Vocabulary(params (T Value, string Words)[] entries)
    {
        Choices = [.. entries.Select(entry => entry.Words.Split(',')[0])];
        foreach (var (value, words) in entries)
        {
            foreach (var word in words.Split(','))
            {
                byWord.Add(Names.Key(word), value);
            }
        }
    }

    public IReadOnlyList<string> Choices { get; }

    // "pit?" is a doubt and "0.1" is not 1, so only spacing and a full stop are forgiven.
    public T? Find(string text) =>
        byWord.TryGetValue(text, out var value)
        || (char.IsLetter(text[0]) && !text.Contains('?') && byWord.TryGetValue(Names.Key(text), out value)) ? value : null;
}

internal static class Vocabulary
{
    public static Vocabulary<bool> YesNo { get; } = new(
        (true, "yes,y,true,t,1,x,да,д,истина"), (false, "no,n,false,f,0,нет,н,ложь"));
}
