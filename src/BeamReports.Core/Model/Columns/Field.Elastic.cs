namespace BeamReports.Core.Model;

// The columns of an elastic beam. For steel they override the tables.
internal sealed partial class Field
{
    public static Field ElasticModulus { get; } = new(
        Topic.Elastic,
        new("E", "E"),
        new On<Beam, double>
        {
            Holds = Forms.Number(Unit.MPa, 1000, 1e6),
            Hint = new(
                "Modulus of an elastic beam. For steel it overrides the table.",
                "Модуль упругости упругой балки. Для стали заменяет табличный."),
            Get = beam => beam.ElasticModulus,
            Set = (beam, value) => beam with { ElasticModulus = value },
            UsedBy = BeamKinds.Steel | BeamKinds.Elastic,
        },
        new On<TorsionBlock, double>
        {
            Holds = Forms.Number(Unit.MPa, 1000, 250_000),
            Hint = new("Overrides the modulus of the concrete class.", "Заменяет модуль упругости по классу бетона."),
            Get = block => block.ElasticModulus,
            Set = (block, value) => block with { ElasticModulus = value },
        });

    public static Field Inertia { get; } = new(
        Topic.Elastic,
        new("I", "I"),
        new On<Section, double>
        {
            Holds = Forms.Number(Unit.Cm4, 0.1, 1e10),
            Hint = new(
                "Moment of inertia of an elastic or steel beam. Empty: from the section.",
                "Момент инерции упругой или стальной балки. Пусто — по сечению."),
            Get = section => section.Inertia,
            Set = (section, value) => section with { Inertia = value },
            UsedBy = BeamKinds.Steel | BeamKinds.Elastic,
        });

    public static Field SectionModulus { get; } = new(
        Topic.Elastic,
        new("W", "W"),
        new On<Section, double>
        {
            Holds = Forms.Number(Unit.Cm3, 0.1, 1e8),
            Hint = new(
                "Section modulus of an elastic or steel beam. Empty: from the section.",
                "Момент сопротивления упругой или стальной балки. Пусто — по сечению."),
            Get = section => section.SectionModulus,
            Set = (section, value) => section with { SectionModulus = value },
            UsedBy = BeamKinds.Steel | BeamKinds.Elastic,
        });

    public static Field Strength { get; } = new(
        Topic.Elastic,
        new("R", "R"),
        new On<Beam, double>
        {
            Holds = Forms.Number(Unit.MPa, 1, 2000),
            Hint = new(
                "Design strength, for the stress check of an elastic beam. For steel it overrides Ry.",
                "Расчётное сопротивление для проверки напряжений упругой балки. Для стали заменяет Ry."),
            Get = beam => beam.Strength,
            Set = (beam, value) => beam with { Strength = value },
            UsedBy = BeamKinds.Steel | BeamKinds.Elastic,
        });
}
