using System.Text;
using static FleetCorrosion.Intake.Tests.Samples;

namespace FleetCorrosion.Intake.Tests;

/// <summary>Files as people save them give the same reports as a clean one.</summary>
public class SavedFormsTests
{
    private const string Header = "reportId,tail,element,date,flightCycles,site,kind,position,depthMm,widthMm";
    private const string First = "R1,ZZ-A,spar,2025-03-21,18750,A,pit,holeEdge,0.8,5";
    private const string Second = "R1,ZZ-A,skin,2025-03-21,18750,,none,,,";
    private const string Clean = $"{Header}\n{First}\n{Second}\n";

    private const string Russian = """
        Карта осмотров
        № отчёта;Бортовой номер;Элемент;Дата осмотра;Циклы;Очаг;Вид коррозии;Положение;Глубина, мм;Ширина (мм)
        R1;ZZ-A;spar;21.03.2025;18 750;A;Язва;кромка отверстия;0,8;5
        R1;ZZ-A;skin;21 марта 2025 г.;18 750;;нет;;;
        """;

    private static readonly string Expected = Json<List<InspectionReport>>(
    [
        new InspectionReport
        {
            ReportId = "R1",
            Tail = "ZZ-A",
            Date = new DateOnly(2025, 3, 21),
            FlightCycles = 18750,
            Findings =
            [
                new Finding
                {
                    Element = "spar",
                    Site = "A",
                    Kind = FindingKind.Pit,
                    Position = DamagePosition.HoleEdge,
                    DepthMm = 0.8,
                    WidthMm = 5,
                },
                new Finding { Element = "skin", Kind = FindingKind.None },
            ],
        },
    ]);

    private static readonly Dictionary<string, Func<InputFile>> Forms = new()
    {
        ["clean"] = () => Text(Clean),
        ["byte-order mark"] = () => Text("\uFEFF" + Clean),
        ["UTF-16 with tabs"] = () => InputFile.Of("f", Encoding.Unicode.GetBytes("\uFEFF" + Clean.Replace(',', '\t'))),
        ["UTF-16 big-endian"] = () => InputFile.Of("f", Encoding.BigEndianUnicode.GetBytes("\uFEFF" + Clean)),
        ["UTF-16 with no mark"] = () => InputFile.Of("f", Encoding.Unicode.GetBytes(Clean)),
        ["Russian"] = () => Text(Russian),
        ["Windows-1251"] = () => Encoded(Russian, 1251),
        ["Windows-1252"] = () => Encoded("Contrôle général\n" + Clean, 1252),
        ["Windows line ends"] = () => Text(Clean.Replace("\n", "\r\n")),
        ["old Mac line ends"] = () => Text(Clean.Replace('\n', '\r')),
        ["semicolons and decimal commas"] = () => Text(Clean.Replace(',', ';').Replace("0.8", "0,8").Replace("18750", "18.750")),
        ["sep line"] = () => Text("sep=^\n" + Clean.Replace(',', '^')),
        ["titles and empty rows"] = () =>
            Text($"[Export]\nTail:,ZZ-A,Date:,today\n\n{Header}\n\n{First}\n,,,,,,,,,\n  \n{Second}\n\n"),
        ["totals row"] = () => Text(Clean + "Total,,,,37500,,,,0.8,5\n"),
        ["repeated header"] = () => Text($"{Header}\n{First}\n{Header}\n{Second}\n"),
        ["units row"] = () => Text($"{Header.Replace("Mm", "")}\n,,,,,,,,(mm),[mm]\n{First}\n{Second}\n"),
        ["headers as words"] = () => Text(
            Clean.Replace(Header, "REPORT ID, Tail No. ,Element,Date,flight_cycles,Site,Kind,Position,Depth in mm,Width [mm]")),
        ["values in any case"] = () => Text(Clean.Replace("pit,holeEdge", " PIT ,Hole edge").Replace("none", "None.")),
        ["tail spelt two ways"] = () => Text(Clean.Replace("ZZ-A,skin", "zz a,skin")),
        ["quotes after spaces"] = () =>
            Text(string.Join('\n', Clean.Split('\n').Select(line => $"\"{line.Replace(",", "\", \"")}\""))),
        ["extra column"] = () => Text($"Supervisor,{Header}\n\"Doe, J.\",{First}\n\"two\nlines\",{Second}\n"),
        ["a separator after each row"] = () => Text($"{Header}\n{First},\n{Second},\n"),
        ["empty cells left off"] = () => Text($"{Header}\n{First}\n{Second.TrimEnd(',')}\n"),
        ["thousands commas"] = () => Text(Clean.Replace("18750", "\"18,750\"")),
        ["exponents and 12.0"] = () => Text(Clean.Replace("0.8", "8E-1").Replace("18750", "18750.0")),
        ["zeros for a clean element"] = () => Text(Clean.Replace("none,,,", "none,,0,0.0")),
        ["dashes and a code fence"] = () => Text($"```csv\n{Header}\n,,,,-,,,,-,-\n{First}\n{Second}\n```"),
        ["n/a"] = () => Text(Clean.Replace("none,,,", "none,-,n/a,N/A")),
        ["flat JSON Lines"] = () => Text("""
            {"reportId":"R1","tail":"ZZ-A","element":"spar","date":"2025-03-21","cycles":18750,"site":"A","kind":"pit","position":"holeEdge","depth":"0.8 mm","widthMm":5}
            {"reportId":"R1","tail":"ZZ-A","element":"skin","date":"2025-03-21","cycles":18750,"kind":"none","widthMm":null}
            """),
        ["workbook"] = () => Workbook(book =>
        {
            book.Sheet("Notes", ["Read me first"]);
            book.Sheet(
                "Findings",
                ["Corrosion log"],
                [null, .. Header.Split(',')],
                [null, "R1", "ZZ-A", "spar", new DateTime(2025, 3, 21, 14, 30, 0), 18750, "A", "pit", "holeEdge", 0.8, 5],
                [null, "R1", null, "skin", 45737, "18750", null, "none"]).Range("C3:C4").Merge();
        }),
    };

    public static TheoryData<string> FormNames => [.. Forms.Keys];

    [Theory]
    [MemberData(nameof(FormNames))]
    public void A_saved_form_reads_as_the_clean_file(string form) => Assert.Equal(Expected, Json(Reports(Forms[form]())));

    [Theory]
    [InlineData("2025-03-21T23:30:00-08:00")]
    [InlineData("2025-03-21 00:10:00Z")]
    [InlineData("2025/3/21")]
    [InlineData("20250321")]
    [InlineData("21/03/2025 14:05")]
    [InlineData("3/21/2025 2:05:00 PM")]
    [InlineData("21-Mar-25")]
    [InlineData("21MAR2025")]
    [InlineData("\"March 21, 2025\"")]
    [InlineData("45737")]
    [InlineData("45737.99")]
    public void A_date_is_the_day_as_written(string date) =>
        Assert.Equal(Expected, Json(Reports(Text(Clean.Replace("2025-03-21", date)))));

    [Fact]
    public void A_mapping_gives_meaning_to_other_headers_and_words()
    {
        var mapping = Mapping.Read(Text("""
            {"columns": {"Bauteil": "element", "Tiefe": "depth (mm)", "Lage": "position", "Depth": "ignore"},
             "values": {"kind": {"Lochfraß": "pit"}}}
            """));
        var file = Text($"{Header.Replace("element", "BAUTEIL").Replace("depthMm", "Tiefe").Replace("position", "Lage")},Depth\n"
            + $"{First.Replace("pit", "lochfraß")},9\n{Second},\n");

        Assert.Equal(Expected, Json(Reports(file, new ReadOptions { Mapping = mapping })));
    }

    [Theory]
    [InlineData(1251, "лонжерон")]
    [InlineData(1252, "Träger à côté")]
    public void A_code_page_is_told_by_its_words(int codePage, string element) =>
        Assert.Equal(element, Reports(Encoded(Clean.Replace("spar", element), codePage))[0].Findings[0].Element);

    [Theory]
    [InlineData(1251, "Б", "windows-1251")]
    [InlineData(932, "疾汐表クオガサ", "shift_jis")]
    public void A_code_page_that_the_text_does_not_show_is_asked_for(int codePage, string site, string name)
    {
        var file = Encoded(Clean.Replace(",A,", $",{site},"), codePage);

        Assert.Contains("--encoding", Assert.Single(Refusal(() => Reports(file))).Message);
        Assert.Equal(site, Reports(file, Options($"encoding={name}"))[0].Findings[0].Site);
    }
}
