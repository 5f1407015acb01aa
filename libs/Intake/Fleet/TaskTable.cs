namespace FleetCorrosion.Intake;

/// <summary>The table of approved tasks: a row for each task, or for each element of one.</summary>
internal static class TaskTable
{
    public static readonly Field Elements = Field.Text(
        "elements", "element,element id,element ids,elements covered,covers,элементы,элемент", required: true);

    public static readonly Field Id = Field.Text("id", $"task,{CommonFields.TaskHeaders}", required: true);

    private static readonly Field Reference = Field.Text(
        "reference", "ref,task reference,task ref,mpd reference,mpd ref,cpcp reference,cpcp ref,source,ссылка,основание");

    private static readonly Field Name = Field.Text(
        "name", "task name,title,task title,description,task description,название,наименование");

    private static readonly LimitColumns Threshold = new(
        "threshold", "threshold,thresh,thr,implementation age,initial,initial interval,first inspection,порог");

    private static readonly LimitColumns Repeat = new(
        "repeat", "repeat,repeat interval,interval,repetitive interval,rpt,интервал,периодичность");

    public static TableSchema Schema { get; } = new(
        "tasks",
        [ElementTable.Type, Id, Reference, Name, Elements, .. Threshold.Fields, .. Repeat.Fields, CommonFields.PhaseIn])
    {
        Marks = [.. Threshold.Fields, .. Repeat.Fields],
        TellingWords = "thr,repe,rpt,interval,initial,limit,every,freq,phase,unit,uom,year,yr,month,cycle,fc,fh,flight,calendar,"
            + "element,except,exclu,порог,интервал,периодичн",
    };

    /// <summary>The row's task. Its elements are the cell as it stands, since only its type can tell how to split that.</summary>
    public static TaskDefinition TaskIn(TableRow row)
    {
        var (threshold, repeat) = (Threshold.Read(row), Repeat.Read(row));
        return new()
        {
            Id = row.Text(Id) ?? "",
            Elements = [row.Text(Elements) ?? ""],
            Reference = row.Value(Reference),
            Name = row.Text(Name),
            ThresholdYears = threshold.Years,
            ThresholdCycles = threshold.Cycles,
            ThresholdHours = threshold.Hours,
            RepeatYears = repeat.Years,
            RepeatCycles = repeat.Cycles,
            RepeatHours = repeat.Hours,
            PhaseInFrom = row.Date(CommonFields.PhaseIn),
        };
    }
}
