using BeamReports.Core.Model;

namespace BeamReports.Core.Validation;

/// <summary>A member's numbers by the column they are typed in. Null is an empty cell.</summary>
internal static class InputNumbers
{
    /// <summary>The unit of a bare number in the column. That of a value depends on its row's type instead.</summary>
    public static Unit DefaultUnit(this Field field) => field switch
    {
        Field.Spans or Field.RoomHeight or Field.PrestressDistance or Field.X or Field.EndX or Field.Length => Unit.M,
        Field.Width or Field.Height or Field.EndHeight or Field.TopFlangeWidth or Field.TopFlangeThickness
            or Field.BottomFlangeWidth or Field.BottomFlangeThickness or Field.Wall or Field.BottomBarOffset or Field.TopBarOffset
            or Field.Camber or Field.TopWall or Field.CrackSpacing or Field.UncrackedDepth => Unit.Mm,
        Field.Permanent or Field.LongTerm or Field.ShortTerm => Unit.KNPerM,
        Field.Humidity => Unit.Percent,
        Field.Foundation => Unit.KNPerM2,
        Field.ElasticModulus or Field.Strength => Unit.MPa,
        Field.Inertia or Field.TeeInertia => Unit.Cm4,
        Field.SectionModulus => Unit.Cm3,
        Field.PrestressForce => Unit.KN,
        Field.Torque => Unit.KNm,
        Field.TwistLimit => Unit.Rad,
        _ => Unit.None,
    };

    public static Unit DefaultUnit(this LoadType type) => type switch
    {
        LoadType.Distributed => Unit.KNPerM,
        LoadType.Force or LoadType.Axial => Unit.KN,
        _ => Unit.KNm,
    };

    public static Unit DefaultUnit(this JointType type) => type switch
    {
        JointType.Spring => Unit.KNPerM,
        JointType.Settlement => Unit.Mm,
        _ => Unit.KNmPerRad,
    };

    public static (Field Field, double? Value)[] Sizes(Section section) =>
    [
        (Field.Width, section.Width), (Field.Height, section.Height), (Field.EndHeight, section.EndHeight),
        (Field.TopFlangeWidth, section.TopFlangeWidth), (Field.TopFlangeThickness, section.TopFlangeThickness),
        (Field.BottomFlangeWidth, section.BottomFlangeWidth), (Field.BottomFlangeThickness, section.BottomFlangeThickness),
        (Field.Wall, section.Wall),
    ];

    public static (Field Field, double? Value)[] Of(Section section) =>
    [
        .. Sizes(section),
        (Field.BottomBarOffset, section.BottomBarOffset), (Field.TopBarOffset, section.TopBarOffset),
        (Field.Inertia, section.Inertia), (Field.SectionModulus, section.SectionModulus),
    ];

    /// <summary>Those outside its section and its spans.</summary>
    public static (Field Field, double? Value)[] Of(Beam beam) =>
    [
        (Field.Permanent, beam.Permanent), (Field.LongTerm, beam.LongTerm), (Field.ShortTerm, beam.ShortTerm),
        (Field.PermanentFactor, beam.PermanentFactor), (Field.LongTermFactor, beam.LongTermFactor), (Field.ShortTermFactor, beam.ShortTermFactor),
        (Field.Humidity, beam.Humidity), (Field.RoomHeight, beam.RoomHeight), (Field.Camber, beam.Camber), (Field.Foundation, beam.Foundation),
        (Field.ElasticModulus, beam.ElasticModulus), (Field.Strength, beam.Strength),
        (Field.PrestressForce, beam.PrestressForce), (Field.PrestressDistance, beam.PrestressDistance), (Field.TeeInertia, beam.TeeInertia),
    ];

    public static (Field Field, double? Value)[] Of(TorsionBlock block) =>
    [
        (Field.Width, block.Width), (Field.Height, block.Height), (Field.Wall, block.Wall), (Field.TopWall, block.TopWall),
        (Field.CrackSpacing, block.CrackSpacing), (Field.Torque, block.Torque), (Field.ElasticModulus, block.ElasticModulus),
        (Field.Length, block.Length), (Field.TwistLimit, block.TwistLimit), (Field.UncrackedDepth, block.UncrackedDepth),
        (Field.BendingFactor, block.BendingFactor), (Field.TorsionFactor, block.TorsionFactor),
        (Field.ShearFactor, block.ShearFactor), (Field.ExtensionFactor, block.ExtensionFactor),
    ];
}
