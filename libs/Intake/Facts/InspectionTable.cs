using static FleetCorrosion.Intake.CommonFields;

namespace FleetCorrosion.Intake;

/// <summary>The table of inspections: one row for each finding.</summary>
internal static class InspectionTable
{
    private static readonly Field ReportId = Field.Text(
        "reportId",
        "report,report no,report number,report ref,inspection id,work order,"
        + "отчет,№ отчета,№ акта,номер отчета,ид отчета,id отчета,код отчета,акт,номер акта,карточка,номер карточки",
        required: true);

    private static readonly Field Element = Field.Text(
        "element", "element id,structural element,элемент,элемент конструкции,код элемента,деталь");

    private static readonly Field Site = Field.Text(
        "site", "site id,damage site,damage id,очаг,№ очага,номер очага,повреждение,номер повреждения,участок");

    private static readonly Field TaskId = Field.Text("task", TaskHeaders);
    private static readonly Field Position = Field.Text("position", "damage position,положение,позиция")
        .Among(FindingWords.Positions).Like("position,edge,where");
    private static readonly Field Shape = Field.Text("shape", "damage shape,форма,форма сечения").Among(FindingWords.Shapes);
    private static readonly Field Widespread = Field.Text("widespread", "обширная,обширная коррозия")
        .Among(Vocabulary.YesNo).Like("widespread,extensive");
    private static readonly Field Level = Field.Text("level", "corrosion level,cpcp level,уровень,уровень коррозии")
        .Among(FindingWords.Levels).Like("corrosion level,cpcp level,corrosion grade");
    private static readonly Field Method = Field.Text("method", "inspection method,detection method,ndt method,метод контроля");
    private static readonly Field Note = Field.Text(
        "note", "notes,remarks,remark,comments,comment,примечание,примечания,комментарий");

    private static readonly Field Area = Field.Number(
        "areaMm2", Quantity.Area, "area,damage area,cross section,площадь,площадь сечения");

    private static readonly Field BlendWidth = Field.Number(
        "blendWidthMm", Quantity.Length, "blend width,blend out width,ширина зачистки")
        .Like("blend width,rework width,repair width").Holding("the width of the blend");

    // What a results sheet holds, or a person copies down its rows, before anything has been inspected.
    private static readonly Field[] Prefilled =
        [ReportId, Tail, Date, FlightCycles, FlightHours, Element, TaskId, Site, Method, .. SignOffColumns.Fields];

    public static TableSchema Schema { get; } = new(
        "inspections",
        [
            ReportId, Tail, Element, Date, FlightCycles, FlightHours, Site, .. OutcomeColumns.Fields, Position, Shape,
            .. ExtentColumns.Fields, Area, BlendWidth, .. DepthColumns.Fields, Location, Ata, Widespread, Level, Method, Note,
            TaskId, .. SignOffColumns.Fields, ResultsSheetRows.WhatToDo,
        ])
    {
        Marks = [ReportId, Element, OutcomeColumns.Kind, DepthColumns.Depth],

        // With no element named, a station or stringer in a column of its own would be a part of the location left unread.
        Defaulted = [(Element, "station,frame,stringer,stgr,side,butt,waterline,rib,шпангоут,стрингер")],
        Signs = OutcomeColumns.Signs,
        RowsBelongTogether = true,
    };

    public static void Read(FactReading reading)
    {
        if (!reading.Table.Has(Element) && !reading.Table.Has(Location))
        {
            throw reading.Table.Refusal(
                Element, "A table of inspections needs this column, or 'location'. Add it, or name it in a --mapping file.");
        }

        var reports = new ReportCollector(reading.Facts, new(Tail, Date, FlightCycles, FlightHours));
        var clean = new HashSet<Finding>();
        var signOffs = new SignOffColumns();
        var sheet = new ResultsSheetRows(reading, ReportId, Element, Prefilled);
        foreach (var row in sheet.RowsWithResults())
        {
            var head = new ReportCollector.Head(
                row.Text(ReportId), row.Name(Tail), row.Date(Date), row.Whole(FlightCycles), row.Number(FlightHours));
            signOffs.Note(row, head.Id);
            var task = TaskIn(row, head.Tail, reading.Fleet);
            var finding = DepthColumns.AddTo(FindingIn(row, task), row, head.Tail, reading.Fleet);
            reports.Add(row, head, finding.Kind == FindingKind.None ? Shared(WithoutZeros(finding), clean) : finding);
        }

        reports.Finish(signOffs.AddTo);
    }

    // Most rows of a long history say that an element was clean, and they can share one object.
    private static Finding Shared(Finding finding, HashSet<Finding> known) =>
        known.Add(finding) || !known.TryGetValue(finding, out var same) ? finding : same;

    // Shops fill a clean element's size cells with zeros.
    private static Finding WithoutZeros(Finding finding) => finding with
    {
        DepthMm = finding.DepthMm is 0 ? null : finding.DepthMm,
        WidthMm = finding.WidthMm is 0 ? null : finding.WidthMm,
        AreaMm2 = finding.AreaMm2 is 0 ? null : finding.AreaMm2,
        BlendDepthMm = finding.BlendDepthMm is 0 ? null : finding.BlendDepthMm,
        BlendWidthMm = finding.BlendWidthMm is 0 ? null : finding.BlendWidthMm,
    };

    // Without a programme, the column holds only a shop's own card numbers.
    private static string? TaskIn(TableRow row, string? tail, FleetLookup fleet)
    {
        if (row.Name(TaskId) is not { } task || CellText.MeansNothing(task))
        {
            return null;
        }

        if (tail is null || fleet.HasTasks(tail))
        {
            return task;
        }

        row.Table.Log.Note(row.Table.Name, $"{row.Table.Label(TaskId)} was not read for aircraft whose type has no tasks.");
        return null;
    }

    private static Finding FindingIn(TableRow row, string? task)
    {
        var (element, location) = (row.Name(Element), row.Name(Location));
        if (element is null && location is null)
        {
            row.Refuse(Element, "A value is required. Name the element, or give a location.");
        }

        var (kind, action, coverage) = OutcomeColumns.Read(row);
        var (widthMm, lengthMm) = ExtentColumns.Read(row, kind);
        return new Finding
        {
            Element = element,
            Kind = kind,
            Coverage = coverage,
            Site = row.Name(Site) is { } site && !CellText.MeansNothing(site) ? site : null,
            Position = row.Choice(Position, FindingWords.Positions),
            Shape = row.Choice(Shape, FindingWords.Shapes),
            WidthMm = widthMm,
            LengthMm = lengthMm,
            AreaMm2 = row.Number(Area),
            Action = action,
            BlendWidthMm = row.Number(BlendWidth),
            Location = location,
            Ata = row.Name(Ata),
            Widespread = row.Flag(Widespread),
            Level = row.Choice(Level, FindingWords.Levels),
            Method = row.Name(Method) is { } method && !CellText.MeansNothing(method) ? method : null,
            Task = task,
            Note = row.Text(Note),
        };
    }
}
