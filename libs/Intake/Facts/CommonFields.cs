namespace FleetCorrosion.Intake;

/// <summary>The columns that several kinds of table share.</summary>
internal static class CommonFields
{
    public const string TaskHeaders =
        "task id,task no,task number,cpcp task,cpcp task no,mpd task,mpd item,task card,задача,номер задачи";

    public static readonly Field Tail = Field.Text(
        "tail",
        "tail number,tail no,tail num,registration,aircraft registration,reg,ac reg,reg no,registration number,aircraft,ac,"
        + "борт,№ борта,бортовой номер,бортовой,номер борта,регистрационный номер,рег номер,регистрация,номер вс,вс,самолет",
        required: true);

    public static readonly Field Date = Field.Day(
        "date",
        "inspection date,date of inspection,date inspected,reading date,flight date,fl date,move date,date found,as of,date time,"
        + "дата,дата осмотра,дата проверки,дата контроля,дата полета,дата вылета",
        required: true)
        .Like("date,performed,inspected,accomplished,done,completed,дата").Holding("the day that the row is about");

    public static readonly Field FlightCycles = Field.Number(
        "flightCycles",
        Quantity.Count,
        "total cycles,total flight cycles,aircraft cycles,aircraft total cycles,cycles,csn,tac,tfc,fc,landings,total landings,"
        + "cycles total,flight cycles total,landings total,airframe cycles,ac cycles,"
        + "циклы,полетные циклы,циклов,число циклов,количество циклов,наработка циклы,наработка циклов,наработка в циклах,"
        + "налет циклы,налет циклов,посадки,посадок,число посадок,полеты,полетов,число полетов",
        required: true).Like("cycle,landing,cs,цикл,посад").Holding("the aircraft's total cycles since new");

    public static readonly Field FlightHours = Field.Number(
        "flightHours",
        Quantity.Hours,
        "total hours,total flight hours,aircraft hours,aircraft total time,hours,tsn,tah,tfh,fh,часы,летные часы,налет,"
        + "наработка ч,наработка часы,hours total,flight hours total,time total,airframe hours,ac hours")
        .Like("hours,hrs,tsn,налет").Holding("the aircraft's flight hours");

    public static readonly Field Base = Field.Text(
        "base", "home base,new base,base id,база,аэродром базирования,место базирования,базирование,аэродром", required: true)
        .Among(Names.Key).Like("to base,moved to,destination");

    public static readonly Field PhaseIn = Field.Day("phaseInFrom", "phase in,phase in date,phased in from,дата введения");

    public static readonly Field Location = Field.Text("location", "station,расположение,местоположение,координаты,место");

    public static readonly Field Ata = Field.Text("ata", "ata chapter,ata code,jasc,jasc code,глава ata");
}
