namespace FleetCorrosion.Intake;

/// <summary>What inspectors call kinds, positions, shapes and repairs, in English and Russian.</summary>
internal static class FindingWords
{
    public static Vocabulary<FindingKind> Kinds { get; } = new(
        (FindingKind.None,
            "none,clean,nil,no finding,no findings,no corrosion,no defects,no damage,nothing new,"
            + "нет,чисто,без замечаний,не обнаружено,не выявлено,отсутствует,коррозии нет,нет коррозии"),
        (FindingKind.Pit,
            "pit,pits,pitting,pitting corrosion,corrosion pit,питтинг,язва,язвенная,язвенная коррозия,коррозионная язва,"
            + "точечная,точечная коррозия,питтинговая,питтинговая коррозия"),
        (FindingKind.Exfoliation,
            "exfoliation,exfoliation corrosion,exfoliated,расслаивающая,расслаивающая коррозия,расслаивание,расслоение,рск"),
        (FindingKind.Cavity, "cavity,corrosion cavity,каверна,раковина,полость"),
        (FindingKind.Inclusion, "inclusion,включение"),
        (FindingKind.Intergranular, "intergranular,intergranular corrosion,igc,межкристаллитная,межкристаллитная коррозия,мкк"),
        (FindingKind.StressCorrosion,
            "stressCorrosion,stress corrosion cracking,stress corrosion crack,scc,"
            + "коррозионное растрескивание,коррозия под напряжением,кр"),
        (FindingKind.Crack, "crack,cracks,cracked,fatigue crack,трещина,усталостная трещина"),
        (FindingKind.Unspecified, "unspecified,corrosion,corroded,коррозия"));

    public static Vocabulary<DamagePosition> Positions { get; } = new(
        (DamagePosition.Surface, "surface,поверхность,на поверхности"),
        (DamagePosition.Edge, "edge,free edge,кромка,край,на кромке"),
        (DamagePosition.HoleEdge, "holeEdge,hole,fastener hole,кромка отверстия,край отверстия,отверстие,у отверстия"));

    public static Vocabulary<DamageShape> Shapes { get; } = new(
        (DamageShape.Ellipse, "ellipse,elliptical,эллипс,полуэллипс"),
        (DamageShape.Parabola, "parabola,parabolic,парабола"),
        (DamageShape.Rectangle, "rectangle,rectangular,прямоугольник"));

    public static Vocabulary<RepairAction> Actions { get; } = new(
        (RepairAction.Blended, "blended,blend,blend out,blended out,зачистка,зачищено,зачищен,зачищена"),
        (RepairAction.Replaced, "replaced,replacement,замена,заменено,заменен,заменена"));

    /// <summary>Beside these, the column takes the <see cref="TaskMarks"/>.</summary>
    public static Vocabulary<Coverage> Coverages { get; } = new(
        (Coverage.Whole, "whole,full,all,complete,entire,полный,полностью,весь"),
        (Coverage.Part, "part,limited,local,часть"),
        (Coverage.NotAccessed, "notAccessed,none,nil,нет"));

    public static Vocabulary<Access> Accesses { get; } = new(
        (Access.Internal, "internal,inside,внутренний,внутри"),
        (Access.InternalWet, "internalWet,wet,внутренний влажный,влажный"),
        (Access.External, "external,outside,наружный,внешний,снаружи"));

    public static Vocabulary<int> Levels { get; } =
        new((1, "1,level 1,l1,i,уровень 1"), (2, "2,level 2,l2,ii,уровень 2"), (3, "3,level 3,l3,iii,уровень 3"));
}
