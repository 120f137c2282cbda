{{ lacking(ref('market1_5m_aet_surcharge_price'), ref('group1_5m_aet_assisted_quantity')) }}
