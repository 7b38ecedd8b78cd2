using BeamReports.Core.Analysis;
using BeamReports.Core.Model;

namespace BeamReports.Core.Checks;

/// <summary>What the program never checks, as far as it concerns a given beam.</summary>
internal static class Scope
{
    private static readonly (Func<Scheme, bool> Applies, Text What)[] Items =
    [
        (IsConcrete, new("Anchorage and laps of bars, cover and other detailing", "Анкеровка и стыки арматуры, защитный слой и прочие конструктивные требования")),
        (IsConcrete, new("Moment on inclined sections, local bearing, loads hung from the bottom", "Наклонные сечения на действие момента, местное сжатие, отрыв")),
        (s => IsConcrete(s) && s.Stretches.Any(t => t.Given.TopFlangeWidth is not null || t.Given.BottomFlangeWidth is not null),
            new("Effective width of flanges: taken as given", "Расчётная ширина полок: принята по исходным данным")),
        (IsConcrete, new("Lateral buckling; shrinkage and temperature", "Устойчивость плоской формы изгиба; усадка и температура")),
        (s => !IsConcrete(s), new("Lateral-torsional buckling, and local buckling of web and flanges", "Общая устойчивость балки, местная устойчивость стенки и полок")),
        (s => s.Beam.Steel is not null, new("Combined and local stresses in the web; welds, bolts and fatigue", "Приведённые и местные напряжения в стенке; сварные швы, болты, усталость")),
        (s => s.Beam.Profile?.Family == ProfileFamily.Channel, new("Twisting of the channel by a load off its shear centre", "Кручение швеллера от нагрузки вне центра изгиба")),
        (s => s.Beam.PrestressForce is not null, new("Buckling of the tee's compressed web at fabrication; welding stresses", "Устойчивость сжатой стенки тавра при изготовлении; сварочные напряжения")),
        (s => !IsConcrete(s) && s.Beam.Steel is null, new("Creep and cracking: the beam is elastic with the given E", "Ползучесть и трещины: балка упругая с заданным E")),
        (s => s.Structure.HasFoundation, new("Bearing capacity and settlement of the soil", "Несущая способность и осадка грунта основания")),
        (s => s.Beam.Joints.Count > 0, new("Strength of hinges and springs; displacement of the supports themselves", "Прочность шарниров и упругих опор; перемещения самих опор")),
        (s => s.Bays.Count > 1, new("Overturning and holding down of supports; permanent load with γf < 1", "Опрокидывание и отрыв от опор; постоянная нагрузка с γf < 1")),
        (_ => true, new("Axial force, torsion and bending in the other plane", "Продольная сила, кручение и изгиб в другой плоскости")),
        (_ => true, new("Fire resistance, vibration, accidental and seismic actions", "Огнестойкость, зыбкость, особые и сейсмические воздействия")),
    ];

    public static IEnumerable<Text> NotChecked(Scheme scheme) => Items.Where(item => item.Applies(scheme)).Select(item => item.What);

    private static bool IsConcrete(Scheme scheme) => scheme.Beam.Concrete is not null;
}
