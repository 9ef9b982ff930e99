<?php
/**
 * The Shader block, which the server renders from its attributes. editor/attributes.ts describes how they are stored.
 *
 * @package ShaderCanvas
 */

namespace ShaderCanvas;

defined( 'ABSPATH' ) || exit;

const BLOCK_NAME = 'shader-canvas/shader';

/** Registers the block. Its saved HTML is only for a site without the plugin, so it renders its inner blocks itself. */
function register_block(): void {
	register_assets();
	register_block_type(
		dirname( PLUGIN_FILE ),
		array(
			'render_callback'   => __NAMESPACE__ . '\render_shader_block',
			'skip_inner_blocks' => true,
		)
	);
}
add_action( 'init', __NAMESPACE__ . '\register_block' );

/** Lets the alt text, or the text on top, into an automatic excerpt. Anywhere else that WordPress makes one, it drops the block. */
function allow_in_excerpt( array $names ): array {
	return in_excerpt() ? array_merge( $names, array( BLOCK_NAME ) ) : $names;
}
add_filter( 'excerpt_allowed_wrapper_blocks', __NAMESPACE__ . '\allow_in_excerpt' );

/** A uniform's stored value, as its `value` attribute. */
function uniform_text( $value ): ?string {
	if ( is_bool( $value ) ) {
		return $value ? 'true' : 'false';
	}
	return is_array( $value ) ? text( implode( ', ', array_map( __NAMESPACE__ . '\text', $value ) ) ) : text( $value );
}

/** One stored layer, or null if it names no preset. */
function read_layer( $layer ): ?array {
	if ( ! is_array( $layer ) || null === text( $layer['preset'] ?? null ) ) {
		return null;
	}
	$values = is_array( $layer['values'] ?? null ) ? array_map( __NAMESPACE__ . '\uniform_text', $layer['values'] ) : array();
	return array(
		'preset'  => text( $layer['preset'] ),
		'look'    => text( $layer['look'] ?? null ),
		'blend'   => text( $layer['blend'] ?? null ),
		'opacity' => number( $layer['opacity'] ?? null, 0, 1 ),
		'input'   => web_address( $layer['input'] ?? null ),
		'values'  => array_filter( $values, 'is_string' ),
	);
}

/** The stored picture or video, or null. */
function read_media( array $stored ): ?array {
	$media = $stored['media'] ?? null;
	$url   = is_array( $media ) ? web_address( $media['url'] ?? null ) : null;
	if ( ! $url ) {
		return null;
	}
	$x = number( $stored['focalPoint']['x'] ?? null, 0, 1 );
	$y = number( $stored['focalPoint']['y'] ?? null, 0, 1 );
	return array(
		'url'      => $url,
		'type'     => 'video' === ( $media['type'] ?? null ) ? 'video' : 'image',
		'id'       => absint( text( $media['id'] ?? null ) ),
		'width'    => pixels( $media['width'] ?? null ),
		'height'   => pixels( $media['height'] ?? null ),
		'position' => isset( $x, $y ) ? sprintf( '%.1F%% %.1F%%', $x * 100, $y * 100 ) : null,
	);
}

/** The scene that a block's attributes describe. WordPress has checked the type of each, but not what is inside it. */
function read_block( array $stored ): array {
	$hex   = $stored['code'];
	$code  = ctype_xdigit( $hex ) && 0 === strlen( $hex ) % 2 ? hex2bin( $hex ) : null;
	$scene = array(
		'attributes' => array(
			'src'         => web_address( $stored['fileUrl'] ),
			'shader'      => text( rawurldecode( $stored['shader'] ) ),
			'alt'         => rawurldecode( $stored['alt'] ),
			'controls'    => rest_sanitize_boolean( $stored['controls'] ),
			'paused'      => rest_sanitize_boolean( $stored['paused'] ),
			'transparent' => rest_sanitize_boolean( $stored['transparent'] ),
		),
		'layers'     => array_values( array_filter( array_map( __NAMESPACE__ . '\read_layer', (array) $stored['layers'] ) ) ),
		'media'      => read_media( $stored ),
		'code'       => $code,
	);

	// A lone preset needs no stack, unless it is to lie over a picture. editor/preview.tsx has the same rule.
	$first    = $scene['layers'][0] ?? null;
	$is_alone = 1 === count( $scene['layers'] ) && ! isset( $code ) && ! isset( $scene['attributes']['src'] );
	if ( $is_alone && ! isset( $first['blend'] ) && ! isset( $first['opacity'] ) && ( ! $scene['media'] || in_array( $first['preset'], build()['filters'], true ) ) ) {
		$scene['attributes'] = wp_array_slice_assoc( $first, array( 'preset', 'look' ) ) + $scene['attributes'];
		$scene               = array( 'layers' => array() ) + $scene + wp_array_slice_assoc( $first, array( 'values', 'input' ) );
	}
	return $scene;
}

/** The class and style of the box round the element. editor/preview.tsx gives the editor the same. */
function frame_attributes( array $stored, ?array $media ): array {
	$height = preg_match( '/^\d*\.?\d+(px|r?em|[sld]?v[hw]|%)$/D', $stored['minHeight'] ) ? $stored['minHeight'] : null;
	$chosen = preg_match( '~^\d*\.?\d+(/\d*\.?\d+)?$~D', $stored['aspectRatio'] ) ? $stored['aspectRatio'] : null;
	$dim    = (float) number( $stored['dim'], 0, 100 );
	$style  = '--shader-canvas-ratio:' . ( $chosen ?? ( $height ? 'auto' : ratio_of( $media ) ) ) . ';';
	$style .= $height ? "min-height:$height;" : '';
	$style .= $dim ? '--shader-canvas-brightness:' . number( 1 - $dim / 100, 0, 1 ) . ';' : '';
	return array(
		'class' => 'shader-canvas-frame' . ( $dim ? ' shader-canvas-dimmed' : '' ),
		'style' => $style,
	);
}

/** The block's `render_callback`. */
function render_shader_block( array $stored, string $content, \WP_Block $block ): string {
	$scene = read_block( $stored );
	$inner = implode( '', array_map( 'render_block', $block->parsed_block['innerBlocks'] ?? array() ) );
	$draws = $scene['layers'] || isset( $scene['code'] ) || isset( $scene['attributes']['src'] ) || isset( $scene['attributes']['preset'] );
	if ( is_feed() || in_excerpt() || ! $draws ) {
		return plain_markup( $scene ) . $inner;
	}
	return sprintf(
		'<div %s>%s%s</div>',
		get_block_wrapper_attributes( frame_attributes( $stored, $scene['media'] ) ),
		element_markup( $scene ),
		'' === $inner ? '' : tag( 'div', array( 'class' => 'shader-canvas-content' ), $inner )
	);
}
