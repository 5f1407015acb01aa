using System.Text;
using System.Text.Json;
using ClosedXML.Excel;

namespace FleetCorrosion.Intake.Tests;

/// <summary>Small files made in memory, and short ways to read them.</summary>
internal static class Samples
{
    public static InputFile Text(string text, string name = "file.csv") => InputFile.Of(name, Encoding.UTF8.GetBytes(text));

    public static InputFile Encoded(string text, int codePage) =>
        InputFile.Of("file.csv", CodePagesEncodingProvider.Instance.GetEncoding(codePage)!.GetBytes(text));

    public static InputFile Workbook(Action<XLWorkbook> fill)
    {
        using var workbook = new XLWorkbook();
        using var bytes = new MemoryStream();
        fill(workbook);
        workbook.SaveAs(bytes);
        return InputFile.Of("book.xlsx", bytes.ToArray());
    }

    public static IXLWorksheet Sheet(this XLWorkbook workbook, string name, params object?[][] rows)
    {
        var sheet = workbook.AddWorksheet(name);
        sheet.FirstCell().InsertData(rows);
        return sheet;
    }

    /// <summary>Options as they are typed, such as "decimal=comma length-unit=in".</summary>
    public static ReadOptions Options(string settings = "")
    {
        var stated = settings.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(pair => pair.Split('=')).ToDictionary(
            p => p[0], p => p[1]);
        return ReadSetting.Parse(name => stated.GetValueOrDefault(name));
    }

    public static List<InspectionReport> Reports(InputFile file, ReadOptions? options = null, FleetLookup? fleet = null) =>
        [.. InspectionFiles.Read(file.Open(), file.Name, options ?? ReadOptions.Default, fleet).Cast<InspectionReport>()];

    /// <summary>The facts of a file of any kind, which must have no problem, and the notes on it.</summary>
    public static (List<T> Facts, string Notes) Facts<T>(InputFile file, string settings = "", FleetLookup? fleet = null)
    {
        var files = new FileSet([file], Options(settings));
        var facts = files.ReadFacts(fleet ?? FleetLookup.None);
        files.Log.ThrowIfAnyProblem();
        return ([.. facts.Cast<T>()], string.Join('\n', files.Log.Notes));
    }

    /// <summary>The options that follow a refusal's advice: the first --columns in it, or a later one.</summary>
    public static ReadOptions Following(InputProblem refusal, int offer = 0) => ReadSetting.Parse(name =>
        name == "columns" ? refusal.Message.Split("--columns \"")[offer + 1].Split('"')[0] : null);

    public static InputFile Public(string name) => InputFile.At(RepositoryPaths.PublicData(name));

    public static IReadOnlyList<InputProblem> Refusal(Func<object> read) => Assert.Throws<BadInputException>(read).Problems;

    /// <summary>Records that hold lists are compared by their JSON.</summary>
    public static string Json<T>(T value) => JsonSerializer.Serialize(value, ContractJson.Compact);
}
