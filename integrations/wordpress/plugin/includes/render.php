<?php
/**
 * Writes the markup of a shader, for both the block and the shortcode.
 *
 * A *scene* is an array of values that have been checked but not yet escaped:
 *
 * - `attributes`: those of `<shader-canvas>`.
 * - `layers`: each has `preset`, and may have `look`, `blend`, `opacity`, `values` and `input`.
 * - `values`, `input`: the uniforms and the channel of the element itself.
 * - `media`: null, or `url` and `type`, with `id`, `width`, `height` and `position` where known.
 * - `code`: GLSL or a Shadertoy export, or null.
 *
 * @package ShaderCanvas
 */

namespace ShaderCanvas;

defined( 'ABSPATH' ) || exit;

/** Whether an excerpt is being made, which is text alone. */
function in_excerpt(): bool {
	return doing_filter( 'get_the_excerpt' );
}

/** The picture or video. By the class of a picture, WordPress adds its `srcset`. */
function media_markup( array $media, ?string $alt, bool $plays ): string {
	$shared = array(
		'src'    => $media['url'],
		'width'  => $media['width'] ?? null,
		'height' => $media['height'] ?? null,
		'style'  => isset( $media['position'] ) ? "object-position:{$media['position']}" : null,
	);
	if ( 'video' === $media['type'] ) {
		$playback = $plays ? array( 'autoplay', 'muted', 'loop', 'playsinline' ) : array( 'controls' );
		return tag( 'video', $shared + array_fill_keys( $playback, true ) + array( 'aria-label' => text( $alt ) ) );
	}
	$class = empty( $media['id'] ) ? null : "wp-image-{$media['id']}";
	return tag( 'img', $shared + array( 'alt' => $alt ?? '', 'class' => $class ), null );
}

/** What stands for the shader in a feed or an excerpt: the picture, or else the alt text. */
function plain_markup( array $scene ): string {
	$alt    = $scene['attributes']['alt'] ?? null;
	$poster = $scene['attributes']['poster'] ?? null;
	$media  = $scene['media'] ?? ( $poster ? array( 'url' => $poster, 'type' => 'image' ) : null );
	if ( $media && ! in_excerpt() ) {
		return tag( 'p', array(), media_markup( $media, $alt, false ) ) . "\n";
	}
	return null === text( $alt ) ? '' : tag( 'p', array(), escape( $alt ) ) . "\n";
}

/** The `<shader-channel>` and the `<shader-uniform>`s of a layer, or of the element. */
function settings_markup( array $owner ): string {
	$html = isset( $owner['input'] ) ? tag( 'shader-channel', array( 'src' => $owner['input'] ) ) : '';
	foreach ( $owner['values'] ?? array() as $name => $value ) {
		$html .= tag( 'shader-uniform', array( 'name' => $name, 'value' => $value ) );
	}
	return $html;
}

/** The features whose chunks the scene is known to need. The element fetches any others itself. */
function features_of( array $scene ): array {
	$code  = $scene['code'] ?? '';
	$needs = array(
		'content'   => $scene['media'],
		'stack'     => $scene['layers'],
		'controls'  => $scene['attributes']['controls'] ?? false,
		'shadertoy' => preg_match( '/^\s*[{[]/', $code ) || preg_match( '/\.json($|[?#])/i', $scene['attributes']['src'] ?? '' ),
		'dialects'  => preg_match( '/#\s*(include|i[A-Z])|\bmain\s*\(/', $code ),
		'library'   => preg_match( '/#\s*include\s*</', $code ),
	);
	return array_keys( array_filter( $needs ) );
}

/** The `<shader-canvas>`, on one line so that `wpautop()` finds nothing to do. It also asks for what the element needs. */
function element_markup( array $scene ): string {
	$attributes = $scene['attributes'];
	$presets    = array_filter( array_merge( array( $attributes['preset'] ?? null ), array_column( $scene['layers'], 'preset' ) ) );
	enqueue_element( $presets, features_of( $scene ) );

	$children = $scene['media'] ? media_markup( $scene['media'], $attributes['alt'] ?? null, true ) : '';
	if ( isset( $scene['code'] ) ) {
		// The hash keeps ids apart where posts from several requests meet in one page.
		$id                = wp_unique_id( 'shader-code-' . hash( 'crc32b', $scene['code'] ) . '-' );
		$attributes['src'] = "#$id";
		$children         .= code_holder( $id, $scene['code'] );
	}
	$children .= settings_markup( $scene );
	foreach ( $scene['layers'] as $layer ) {
		$own       = wp_array_slice_assoc( $layer, array( 'preset', 'look', 'blend', 'opacity' ) );
		$children .= tag( 'shader-pass', $own, settings_markup( $layer ) );
	}
	return frame_style() . tag( 'shader-canvas', $attributes, $children );
}

/** The shape of a picture or video, as a value of `aspect-ratio`. */
function ratio_of( ?array $media ): string {
	return empty( $media['width'] ) || empty( $media['height'] ) ? '16/9' : "{$media['width']}/{$media['height']}";
}
