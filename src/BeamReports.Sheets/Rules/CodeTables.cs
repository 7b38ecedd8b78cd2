using BeamReports.Core;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp16;
using BeamReports.Core.Codes.Sp20;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Codes.Tables;
using BeamReports.Core.Formulas;
using BeamReports.Core.Model;
using BeamReports.Core.Report;

namespace BeamReports.Sheets.Rules;

/// <summary>The codes' tables, read back from the figures and functions that the checks use.</summary>
internal sealed class CodeTables(Language language)
{
    private const int Digits = 7;

    private static readonly Text Class = new("Class", "Класс");
    private static readonly Text Kind = new("Kind", "Вид");

    public static IEnumerable<Table> All(Language language)
    {
        var tables = new CodeTables(language);
        return [.. tables.OfConcrete(), .. tables.OfDetailing(), .. tables.OfLoads(), .. tables.OfSteel()];
    }

    /// <summary>The sections, a table for each standard.</summary>
    public static IEnumerable<Table> OfProfiles(Language language)
    {
        var tables = new CodeTables(language);
        Text units = new("mm, cm and kg/m", "мм, см и кг/м");
        return RolledProfile.All.Where(profile => profile.Pieces == 1).GroupBy(profile => profile.Standard).Select(
            standard => tables.Of(
                Text.Of($"{standard.Key}: {units}"),
                Attestation.OneSource,
                [Kind, .. Symbols("h b s t r A I_x W_x S_x I_y m")],
                standard.Select(profile => profile.Row).Select(row => new object?[]
                {
                    row.Name, row.Height, row.Width, row.Web, row.Flange, row.Radius, row.Area / 1e2,
                    row.Inertia / 1e4, row.Modulus / 1e3, row.FirstMoment / 1e3, row.LateralInertia / 1e4, row.Mass,
                })));
    }

    private static IEnumerable<Text> Symbols(string symbols) => symbols.Split(' ').Select(each => Text.Same($"${each}$"));

    private static Text Titled(Text clause, string english, string russian) =>
        Text.Join(": ", [clause, new(english, russian)]);

    private IEnumerable<Table> OfConcrete()
    {
        yield return Of(
            Titled(Clauses.Sp63Table("6.7, 6.8, 6.11, 6.12"), "concrete, MPa; creep by humidity", "бетон, МПа; ползучесть"),
            Attestation.Agreed,
            [Class, .. Symbols("R_b,ser R_bt,ser R_b R_bt E_b φ_>75% φ_40–75% φ_<40%")],
            ConcreteClass.All.Select(each => (object?[])
                [each.Name, each.RbSer, each.RbtSer, each.Rb, each.Rbt, each.Eb, .. each.Creep.Cast<object>()]));

        (Duration Duration, double Humidity)[] states =
            [(Duration.Short, 60), (Duration.Long, 80), (Duration.Long, 60), (Duration.Long, 30)];
        yield return Of(
            Titled(Clauses.Sp63Table("6.10"), "strains of concrete", "деформации бетона"),
            Attestation.Agreed,
            [Class, new("Load", "Нагрузка"), new("Humidity, %", "Влажн., %"), .. Symbols("ε_b0 ε_b2 ε_b1,red ε_bt0 ε_bt2")],
            from name in (string[])["B25", "B100"]
            from state in states
            let material = new ConcreteMaterial(ConcreteClass.Named(name), RebarClass.All[0], state.Humidity)
            let strains = material.StrainsFor(state.Duration)
            select new object?[]
            {
                name, state.Duration == Duration.Long ? new Text("long", "длит.") : new Text("short", "кратк."),
                state.Humidity, strains.Peak, strains.Ultimate, strains.Reduced, strains.TensionPeak,
                strains.TensionUltimate,
            });

        yield return Of(
            Titled(Clauses.Sp63Table("6.13–6.15"), "bars, MPa", "арматура, МПа"),
            Attestation.Agreed,
            [Class, .. Symbols("R_s,ser R_s R_sc,l R_sc R_sw")],
            RebarClass.All.Select(each =>
                new object?[] { each.Name, each.RsSer, each.Rs, each.RscLong, each.RscShort, each.Rsw }));

        yield return Of(
            Titled(Clauses.CrackLimit, "crack limits in mm, and bond factors", "предельное раскрытие, мм, и сцепление"),
            Attestation.OneSource,
            [Class, .. Symbols("a_crc,ult,l a_crc,ult φ_2 η_1")],
            RebarClass.All.Select(each => new object?[]
            {
                each.Name, CrackWidth.Limit(each, Duration.Long), CrackWidth.Limit(each, Duration.Short),
                CrackWidth.BondFactor(each), Bond.SurfaceFactor(each),
            }));
    }

    private IEnumerable<Table> OfDetailing()
    {
        yield return Of(
            Titled(ReinforcementClauses.Cover, "least cover, mm", "наименьший защитный слой, мм"),
            Attestation.Agreed,
            [Kind, new("Working bars", "Рабочая арматура"), new("Other bars", "Конструктивная")],
            Enum.GetValues<Exposure>().Select(each =>
                new object?[] { each.Keyword(), DetailingRules.CoverFor(each), DetailingRules.NominalCoverFor(each) }));

        double[] shares = [0.04, 0.05, 0.1];
        yield return Of(
            Titled(ReinforcementClauses.Flange, "largest overhang over $h′_f$", "наибольший свес в долях $h′_f$"),
            Attestation.OneSource,
            [Kind, .. shares.Select(share => Text.Of($"$h′_f$/$h$ = {Unit.None.Show(share)}"))],
            Enum.GetValues<FlangeKind>().Select(kind => (object?[])
                [kind.Keyword(), .. shares.Select(share => (object?)FlangeOverhang.Thicknesses(kind, share, 1))]));
    }

    private IEnumerable<Table> OfLoads()
    {
        double[] spans = [1000, 3000, 6000, 12000, 24000, 36000];
        double Divisor(double span, double room) => span / DeflectionLimits.Appearance<Real>(span, room).Value;
        yield return Of(
            Titled(Clauses.Appearance, "$l$/$f_u$ by the span in m", "$l$/$f_u$ по пролёту, м"),
            Attestation.Agreed,
            [new("Room height, m", "Высота помещения, м"), .. spans.Select(span => Unit.None.Show(span / 1000))],
            ((double[])[6000, 9000]).Select(room => (object?[])
                [room / 1000, .. spans.Select(span => (object)Math.Round(Divisor(span, room)))]));

        var beam = new Beam { Mark = "", Spans = [] };
        yield return Of(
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

        yield return Of(
            new("SP 20, 6.3 and 6.4: combination factors", "СП 20, п. 6.3 и 6.4: коэффициенты сочетаний"),
            Attestation.Agreed,
            [new("Place by effect", "Место по влиянию"), .. Symbols("ψ_l ψ_t")],
            Enumerable.Range(0, 3).Select(place => new object?[]
            {
                place + 1.0, LoadRules.LongTermCombination(place), LoadRules.ShortTermCombination(place),
            }));

        yield return Of(
            Titled(Comfort.Clause, "people's loads in kPa, and steps in Hz", "нагрузка от людей, кПа, и частота, Гц"),
            Attestation.OneSource,
            [Kind, .. Symbols("p p_1 n b")],
            from use in Enum.GetValues<FloorUse>()
            let row = Comfort.Row(use)
            select new object?[] { use.Keyword(), row.People * 1e3, row.Reduced * 1e3, row.Frequency, row.Factor });
    }

    private IEnumerable<Table> OfSteel()
    {
        Text Product(SteelProduct product) => product switch
        {
            SteelProduct.Plate => new("В.3, plate", "В.3, лист"),
            SteelProduct.ParallelFlangeBeam => new("В.4, I-beam", "В.4, двутавр"),
            _ => new("В.5, shape", "В.5, фасон"),
        };
        yield return Of(
            new("SP 16, tables В.3 to В.5: steel in MPa, by thickness in mm", "СП 16, табл. В.3–В.5: сталь, МПа, по толщине, мм"),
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
        yield return Of(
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

        yield return Of(
            Titled(SteelClauses.PlasticFactor, "the plastic reserve", "пластический резерв"),
            Attestation.OneSource,
            [.. Symbols("α_f c_x")],
            ((double[])[0.25, 0.5, 1, 2]).Select(ratio =>
                new object?[] { ratio, PlasticReserve.Factor<Real>(ratio).Value }));
    }

    private Table Of(Text title, Attestation attestation, Text[] headers, IEnumerable<object?[]> rows)
    {
        RichText Say(Text text) => RichText.Markup(text.In(language));
        RichText Cell(object? value) => value switch
        {
            double number => RichText.Markup(Numbers.Format(number, language, Digits)),
            Text text => Say(text),
            _ => value?.ToString() ?? "—",
        };
        return new Table(
            [.. headers.Select(header => new Column(Say(header), 1))],
            [.. rows.Select(row => new TableRow([.. row.Select(Cell)]))],
            $"{RulesSheet.TickBox} " + Say(Text.Of($"{title} ({attestation.Words()})")));
    }
}
