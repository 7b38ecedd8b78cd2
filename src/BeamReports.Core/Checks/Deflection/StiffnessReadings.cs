using BeamReports.Core.Checks.Common;
using BeamReports.Core.Model;
using BeamReports.Core.Sections;

namespace BeamReports.Core.Checks.Deflection;

/// <summary>The readings of SP 63 that the stiffness of a concrete beam relies on.</summary>
internal static class StiffnessReadings
{
    public static IReadOnlyList<Reading> All { get; } =
    [
        new(new Text(
            "A section is cracked where the moment under all loads exceeds $M_crc$. $ψ_s$ is at least 0.2. "
            + "Cracking never raises the stiffness. Short-term crack width pairs the largest moment with the "
            + "largest sustained moment of its stretch. Bars of mixed sizes have $d_s$ = Σ$nd$²/Σ$nd$. The "
            + "strengths of bars are those of the 2018 code as amended.",
            "Трещины есть там, где момент от всех нагрузок больше $M_crc$. Коэффициент $ψ_s$ не менее 0,2. "
            + "Жёсткость с трещинами не выше, чем без них. Для непродолжительного раскрытия наибольший полный "
            + "момент сочетается с наибольшим длительным на том же участке. При разных диаметрах $d_s$ = "
            + "Σ$nd$²/Σ$nd$. Сопротивления арматуры — по редакции 2018 г. с изменениями."))
        {
            Applies = beam => beam.IsConcrete,
        },
        new(new Text(
            "With $N$, the depth of a crack follows from equilibrium, and $ψ_s$ from the stresses of the bars ◊. A "
            + "tension over $R_bt,ser$·$A_red$ cracks the section through. Deflection does not add to the moments.",
            "При действии $N$ высота сжатой зоны найдена из равновесия, а $ψ_s$ — по напряжениям в арматуре ◊. "
            + "Растяжение больше $R_bt,ser$·$A_red$ даёт сквозные трещины. Влияние прогиба на моменты не учтено."))
        {
            Applies = beam => beam.IsConcrete && beam.Scheme.Loads.HasAxial,
        },
        new(new Text(
            "B12.5 takes the creep coefficient of B10.",
            "Коэффициент ползучести B12,5 принят как для B10."))
        {
            Applies = beam => beam.Beam.Concrete?.Grade == 12.5,
        },
        new(new Text(
            "γ of a section with a tension flange comes from one source, and is rounded to the safe side for "
            + "an unequal I. A box bends as an I whose web is both walls.",
            "Коэффициент γ сечения с растянутой полкой взят из одного источника; для несимметричного двутавра он "
            + "округлён в запас. Короб рассчитан как двутавр со стенкой из двух стенок короба."))
        {
            Applies = beam => beam.IsConcrete && beam.Scheme.Stretches.Any(HasFlange),
        },
        new(new Text(
            "State 1 fixes the cracked stretches for all three states, and a stretch acts as cracked only under "
            + "the sign of moment that cracked it. Crack width takes the larger sustained moment of states 2 and "
            + "3. Design forces come from the elastic beam with the uncracked concrete section, without "
            + "redistribution.",
            "Участки с трещинами определяются состоянием 1 для всех трёх состояний и учитываются только при "
            + "моменте того знака, который их вызвал. Для ширины трещин принят больший из моментов состояний 2 и "
            + "3. Расчётные усилия найдены для упругой балки с полным бетонным сечением, без перераспределения."))
        {
            Applies = beam => beam.IsConcrete && !beam.Scheme.Structure.IsDeterminate,
        },
        new(new Text(
            "The rules of the methods 'simplified' and 'ndm' rest in part on one source. Crack width always uses "
            + "$M_crc$ by the formulas.",
            "Правила упрощённого метода и НДМ частично взяты из одного источника. Ширина трещин всегда найдена "
            + "при $M_crc$ по формулам."))
        {
            Applies = beam => beam.IsConcrete && beam.Beam.Method != DeflectionMethod.Refined,
        },
        new(new Text(
            "The rule for shear deformation comes from one source. It applies where $l$/$h$ < 10; an overhang's "
            + "$l$ is its reach.",
            "Правило учёта сдвига взято из одного источника. Оно применено при $l$/$h$ < 10; для консоли $l$ — "
            + "её вылет."))
        {
            Applies = beam => beam.IsConcrete && beam.Analysis.ShearDeflection.Bays.Count > 0,
        },
    ];

    private static bool HasFlange(Stretch stretch) =>
        stretch.OutlineAt(stretch.Start) is { TopThickness: > 0 } or { BottomThickness: > 0 };
}
