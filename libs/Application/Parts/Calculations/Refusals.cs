using FleetCorrosion.Engineering;

namespace FleetCorrosion.Application;

/// <summary>Turns a method's refusal into the contracts' own, which commands and routes know how to show.</summary>
internal static class Refusals
{
    public static T AsBadInput<T>(Func<T> calculate)
    {
        try
        {
            return calculate();
        }
        catch (UnusableInputException refusal)
        {
            throw new BadInputException([ProblemOf(refusal)]);
        }
    }

    public static InputProblem ProblemOf(UnusableInputException refusal, string path = "") =>
        new() { Field = path + refusal.ParamName, Message = char.ToUpperInvariant(refusal.Reason[0]) + refusal.Reason[1..] };

    /// <summary>A value that one of several optional fields must supply.</summary>
    public static double Needed(double? value, string input, string reason) =>
        value ?? throw new UnusableInputException(input, reason);

    /// <summary>Absurd input can overflow a power, and JSON has no infinity.</summary>
    public static double Finite(double result, string input) => double.IsFinite(result)
        ? result
        : throw new UnusableInputException(input, "gives a result too large to state. Check the values and their units.");

    /// <summary>The notes whose conditions hold.</summary>
    public static string[] Notes(params (bool Applies, string Text)[] notes) =>
        [.. notes.Where(note => note.Applies).Select(note => note.Text)];
}
