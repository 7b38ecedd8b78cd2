using BeamReports.Core;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp16;
using BeamReports.Core.Codes.Sp20;
using BeamReports.Core.Codes.Tables;
using BeamReports.Core.Formulas;
using BeamReports.Core.Model;
using static BeamReports.Sheets.Rules.TickedTable;

namespace BeamReports.Sheets.Rules;

/// <summary>The codes' tables, read back from the figures and functions that the checks use.</summary>
internal static class CodeTables
{
    public static IEnumerable<TickedTable> All => [.. ConcreteTables.All, .. OfLoads(), .. OfSteel()];

    /// <summary>The sections, a table for each standard.</summary>
    public static IEnumerable<TickedTable> OfProfiles =>
        from profile in RolledProfile.All
        where profile.Pieces == 1
        group profile.Row by profile.Standard into standard
        select new TickedTable(
            Titled(standard.Key, "mm, cm and kg/m", "мм, см и кг/м"),
            Attestation.OneSource,
            [Kind, .. Symbols("h b s t r A I_x W_x S_x I_y m")],
            standard.Select(row => new object?[]
            {
                row.Name, row.Height, row.Width, row.Web, row.Flange, row.Radius, row.Area / 1e2,
                row.Inertia / 1e4, row.Modulus / 1e3, row.FirstMoment / 1e3, row.LateralInertia / 1e4, row.Mass,
            }));

    private static IEnumerable<TickedTable> OfLoads()
    {
        double[] spans = [1000, 3000, 6000, 12000, 24000, 36000];
        double Divisor(double span, double room) => span / DeflectionLimits.Appearance<Real>(span, room).Value;
        yield return new(
            Titled(Clauses.Appearance, "$l$/$f_u$ by the span in m", "$l$/$f_u$ по пролёту, м"),
            Attestation.Agreed,
            [new("Room height, m", "Высота помещения, м"), .. spans.Select(span => Unit.None.Show(span / 1000))],
            ((double[])[6000, 9000]).Select(room => (object?[])
                [room / 1000, .. spans.Select(span => (object)Math.Round(Divisor(span, room)))]));

        var beam = new Beam { Mark = "", Spans = [] };
        yield return new(
            Titled(Clauses.Loads, "factors that a load takes unless it gives its own", "коэффициенты по умолчанию"),
            Attestation.OneSource,
            [Kind, .. Symbols("γ_f"), new("Sustained share", "Длительная доля")],
            [
                [new Text("weight of concrete", "вес железобетона"), LoadRules.ConcreteWeightFactor, 1.0],
                [new Text("weight of steel", "вес стали"), LoadRules.SteelWeightFactor, 1.0],
                [new Text("a weight that helps", "разгружающий вес"), LoadRules.FavourableFactor, 1.0],
                .. Enum.GetValues<LoadCase>().Select(each => new object?[]
                {
                    each.Keyword(), LoadRules.DefaultFactor(each, beam), LoadRules.SustainedShare(each),
                }),
            ]);

        yield return new(
            new("SP 20, 6.3 and 6.4: combination factors", "СП 20, п. 6.3 и 6.4: коэффициенты сочетаний"),
            Attestation.Agreed,
            [new("Place by effect", "Место по влиянию"), .. Symbols("ψ_l ψ_t")],
            Enumerable.Range(0, 3).Select(place => new object?[]
            {
                place + 1.0, LoadRules.LongTermCombination(place), LoadRules.ShortTermCombination(place),
            }));

        yield return new(
            Titled(Comfort.Clause, "people's loads in kPa, and steps in Hz", "нагрузка от людей, кПа, и частота, Гц"),
            Attestation.OneSource,
            [Kind, .. Symbols("p p_1 n b")],
            from use in Enum.GetValues<FloorUse>()
            let row = Comfort.Row(use)
            select new object?[] { use.Keyword(), row.People * 1e3, row.Reduced * 1e3, row.Frequency, row.Factor });
    }

    private static IEnumerable<TickedTable> OfSteel()
    {
        Text Product(SteelProduct product) => product switch
        {
            SteelProduct.Plate => new("В.3, plate", "В.3, лист"),
            SteelProduct.ParallelFlangeBeam => new("В.4, I-beam", "В.4, двутавр"),
            _ => new("В.5, shape", "В.5, фасон"),
        };
        yield return new(
            new(
                "SP 16, tables В.3 to В.5: steel in MPa, by thickness in mm",
                "СП 16, табл. В.3–В.5: сталь, МПа, по толщине, мм"),
            Attestation.Agreed,
            [Kind, Class, .. Symbols("t_min t_max R_yn R_y")],
            SteelTable.Bands.Select(band =>
                new object?[] { Product(band.Product), band.Grade, band.From, band.To, band.Ryn, band.Ry }));

        (BucklingLoad Load, Text Name)[] loads =
        [
            (BucklingLoad.MidspanForce, new("force at midspan", "сила в середине")),
            (BucklingLoad.QuarterForce, new("force at a quarter", "сила в четверти")),
            (BucklingLoad.ThirdForces, new("forces at the thirds", "силы в третях")),
            (BucklingLoad.FixedMidspanForce, new("force at midspan, fixed ends", "сила в середине, заделки")),
            (BucklingLoad.Uniform, new("uniform", "равномерная")),
            (BucklingLoad.FixedUniform, new("uniform, fixed ends", "равномерная, заделки")),
            (BucklingLoad.ConstantMoment, new("constant moment", "чистый изгиб")),
            (BucklingLoad.EndMoment, new("moment at one end", "момент на одном конце")),
            (BucklingLoad.DoubleCurvature, new("double curvature", "моменты разных знаков")),
        ];
        yield return new(
            Titled(SteelClauses.SpanTable, "$ψ$/$ψ_1$ is for one restraint", "$ψ$/$ψ_1$ — при одном раскреплении"),
            Attestation.OneSource,
            [Kind, .. Symbols("C_1 C_2"), new("$ψ$/$ψ_1$, top", "$ψ$/$ψ_1$, верх"), new("bottom", "низ")],
            from each in loads
            let free = LateralBuckling.Coefficients(each.Load)
            select new object?[]
            {
                each.Name, free.C1, free.C2, LateralBuckling.MidspanGain(each.Load, hangs: false),
                LateralBuckling.MidspanGain(each.Load, hangs: true),
            });

        yield return new(
            Titled(SteelClauses.PlasticFactor, "the plastic reserve", "пластический резерв"),
            Attestation.OneSource,
            [.. Symbols("α_f c_x")],
            ((double[])[0.25, 0.5, 1, 2]).Select(ratio =>
                new object?[] { ratio, PlasticReserve.Factor<Real>(ratio).Value }));

        yield return new(
            new("SP 16: single figures", "СП 16: отдельные значения"),
            Attestation.OneSource,
            [new("Quantity", "Величина"), new("Value", "Значение"), new("Clause", "Пункт")],
            [
                [new Text("$E$, MPa", "$E$, МПа"), SteelStrength.ElasticModulus, Clauses.SteelModulus],
                [new Text("$λ_uw$, rolled", "$λ_uw$, прокат"), PlateStability.RolledWebLimit, SteelClauses.Web],
                [new Text("$λ_uw$, welded", "$λ_uw$, сварная"), PlateStability.WeldedWebLimit, SteelClauses.Web],
                [new Text("$λ_uw$ with $σ_loc$", "$λ_uw$ при $σ_loc$"),
                    PlateStability.LoadedWebLimit, SteelClauses.Web],
                [new Text("Largest $R_yn$, MPa", "Наибольшее $R_yn$, МПа"),
                    PlasticReserve.MostYield, SteelClauses.Plastic],
            ]);
    }
}
